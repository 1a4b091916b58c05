/* What is assumed of a method that leaves something unsaid. */
#include "domain/domain.h"

md_method method_with_defaults(const md_method *stated)
{
    md_method method = *stated;
    const import_region *region = method.region;
    if (!region)
        return method;
    if (!method.choose_grid)
        method.choose_grid = domain_choose_grid;
    if (!method.predict && region->volume)
        method.predict = domain_predict;
    if (!region->zone)
        return method;
    if (method.newton == NEWTON_EITHER && !(region->with_newton && region->without_newton))
        method.newton = region->with_newton ? NEWTON_ALWAYS : NEWTON_NEVER;
    if (!method.count)
        method.count = domain_count;
    if (!method.split)
        method.split = domain_split;
    if (!method.rebuild && method.split == domain_split)
        method.rebuild = domain_rebuild;
    if (!method.finish && method.split == domain_split)
        method.finish = domain_finish;
    return method;
}

bool can_resize(const md_method *method)
{
    return method->region || method->cut_anew;
}

bool divides_space(const md_method *method)
{
    if (method->family == FAMILY_UNSTATED)
        return can_resize(method);
    return method->family == FAMILY_SPATIAL || method->family == FAMILY_NEUTRAL;
}
