# The results that are to be shown, with more columns. `case` names the varied values. `x_name` and `x` are there if
# the plots are against something other than ranks. `whole.*` are the bytes of a whole step, and `extra_route` marks a
# staged halo whose method has direct ones too. Stored results come with -v is_stored=1, and with what is asked of them:
# METHODS lists those wanted, QUESTIONS has lines OPTION=V1,V2, AGAINST is one of those, and PER_RANK is --atoms-per-rank.
function refuse(text) {
    print "mdlab: " text | "cat >&2"
    exit 2
}

function ask(name, column, values, is_against) {
    if (is_asked[name]++)
        return
    option[++questions] = name
    column_of[questions] = column
    wanted[questions] = values
    if (is_against && !axis)
        axis = questions
}

# A program's own CSV has a column for only some of its options.
function column_for(name,    plain, names, k) {
    plain = name
    gsub(/-/, "_", plain)
    split("vary." name " against." name " " plain " predicted." plain " clock." plain, names, " ")
    for (k = 1; k <= 5; k++)
        if (names[k] in csv_place)
            return names[k]
    if (name ~ /^(halo|split|subboxes)$/ && "variant" in csv_place)
        return name == "halo" ? name : "variant"
    for (k = 1; k <= csv_columns; k++)
        known = known (csv_name[k] ~ /^(comm|time|energy|model|per_rank)\./ ? "" : " " csv_name[k])
    refuse("the results have no column for " name "; choose from:" known)
}

function find_questions(    asked, count, k, name) {
    count = split(ENVIRON["QUESTIONS"], asked, "\n")
    for (k = 1; k <= count; k++)
        if (split(asked[k], name, "="))
            ask(name[1], column_for(name[1]), substr(asked[k], length(name[1]) + 2), asked[k] == ENVIRON["AGAINST"])
    for (k = 1; k <= csv_columns; k++)
        if (split(csv_name[k], name, ".") == 2 && name[1] ~ /^(vary|against)$/)
            ask(name[2], csv_name[k], "", name[1] == "against")
}

# Rows of release 0.3.0 have only a variant, which two methods leave empty for a direct halo.
function halo_of() {
    if (get("halo") != "")
        return get("halo")
    return get("variant") ~ /^(direct|staged)$/ ? get("variant") : "variant" in csv_place && get("method") ~ /^(midpoint|eighth-shell)$/ ? "direct" : ""
}

# Nor do they say that subbox's predicted time is too low to be ranked.
function validity() {
    return get("predicted.valid") == "" && get("method") == "subbox" && get("predicted.step") != "" ? "false" : get("predicted.valid")
}

function value_of(q,    value) {
    value = column_of[q] == "halo" ? halo_of() : get(column_of[q])
    if (column_of[q] == "variant" && halo_of() != "")
        return ""
    return value == "true" ? "on" : value == "false" ? "off" : tidy(value)
}

function tidy(value) {
    return is_finite(value) && value ~ /[.eE]/ ? sprintf("%.10g", value) : value
}

function is_among(value, list,    items, k) {
    for (k = split(list, items, index(list, ";") ? ";" : ","); k > 0; k--)
        if (items[k] "" == value "" || (is_finite(value) && is_finite(items[k]) && items[k] + 0 == value + 0))
            return 1
    return list == ""
}

# agree SCOPE NAME VALUE: all the rows of a scope must have one value. A file of an earlier release may lack it.
function agree(scope, name, value, tolerance,    first, margin) {
    if (value == "")
        return
    if (!((scope, name) in first_value))
        first_value[scope, name] = value
    first = first_value[scope, name]
    margin = (tolerance + 1e-5) * first
    if (value != first && !(is_finite(value) && is_finite(first) && (value - first) * (value - first) <= margin * margin))
        refuse("some results are of another system: their " name " is " tidy(value) ", not " tidy(first) "; --vary or --against can name what differs")
}

# The rows of one case must be of one system, with one kind of physics. Under weak scaling the system grows, and its
# runs and counts start from different atoms. A barostat changes the box a little.
function check_system(scope,    names, k, file) {
    for (k = split("coulomb.every coulomb.accuracy force_field units precision threads skin cutoff dim size transposed real inverse", names, " "); k > 0; k--)
        agree(scope, names[k], get(names[k]))
    agree(scope, "kind", get("atoms") != "" ? "MD" : "FFT")
    agree(scope, is_weak ? "number of atoms on a rank" : "number of atoms", is_weak ? get("atoms") / get("ranks") : get("atoms"), -1e-5)
    if (!is_stored)
        return
    agree(scope, "density", get("density"), is_coupled ? 0.05 : 0)
    if (is_weak)
        return
    file = get("input")
    sub(/.*\//, "", file)
    agree(scope, "system", get("system"))
    agree(scope, "start", get("system") ~ /^melted/ ? "melted" : file != "" ? "the file " file : "as built")
    agree(scope, "box", is_coupled ? "" : get("box"))
}

# Rows of release 0.3.0 have only the ledger's sums, which for a run include its rebuilds. If those do not tell what
# the mesh and the bonds add, the row has no bytes of a whole step.
function whole_step(    phases, k, part, parts, more, steps, all) {
    split("positions forces bonded mesh transpose", phases, " ")
    steps = get("steps") * get("ranks")
    for (k = 1; k <= 5; k++) {
        part = get("per_rank.step." phases[k])
        if (part == "" && steps > 0 && is_finite(get("comm." phases[k] ".bytes")))
            part = sprintf("%.10g", get("comm." phases[k] ".bytes") / steps)
        parts = parts "," csv_quote(part)
        more += k > 2 && get("atoms") != "" ? part : 0
    }
    if ((all = get("per_rank.step_bytes")) == "" && (part != "" || get("force_field") !~ /Coulomb (pme|ewald)|bonds/))
        all = more > 0 ? sprintf("%.10g", get("per_rank.bytes") + more) : get("per_rank.bytes")
    if (all == "" && get("per_rank.bytes") != "" && !has_warned++)
        print "Some rows do not tell the bytes of the mesh and the bonds, so the plots of bytes leave those rows out." | "cat >&2"
    return csv_quote(all) parts "," (more > 0 ? "true" : "")
}

function is_wanted(    q) {
    if (get("atoms") get("points") == "")
        refuse("the file is not a CSV file of mdlab's results: a row has neither atoms nor points")
    for (q = 1; q <= questions; q++)
        if (value_of(q) != "" && !is_among(value_of(q), wanted[q]))
            return 0
    return is_among(get("method"), ENVIRON["METHODS"]) && (per_rank == "" || get("atoms") == per_rank * get("ranks"))
}

# Places a row, from question q on. A row that has no value for an option belongs to the case of every value.
# Cases may be of different systems only if their option can change the system.
function place(row, q, this_case, x, scope,    k, value) {
    if (q > questions) {
        check_system(scope)
        agree(this_case SUBSEP x SUBSEP get("method"), "newton", get("newton"))
        this_case = substr(this_case (axis && rank_counts > 1 ? ", " get("ranks") " ranks" : ""), 3)
        shown[++shown_rows] = row "," whole_step() "," csv_quote(halo_of()) "," validity() "," (choices[axis] ? option[axis] : "") "," \
            csv_quote(x) "," (is_weak ? get("atoms") / get("ranks") : "") "," csv_quote(this_case)
        curve_of[shown_rows] = get("method") SUBSEP this_case SUBSEP x
        is_staged[shown_rows] = halo_of() == "staged"
        has_direct[curve_of[shown_rows]] += halo_of() == "direct"
        return
    }
    if (!choices[q])
        place(row, q + 1, this_case, x, scope)
    for (k = 1; k <= choices[q]; k++)
        if ((value = choice[q, k]) == value_of(q) || value_of(q) == "")
            place(row, q + 1, q == axis ? this_case : this_case ", " option[q] " " value, q == axis ? value : x,
                option[q] ~ /^(halo|newton|network|placement|split|subboxes|copies|shell|kernel)$/ ? scope : scope SUBSEP value)
}

{ line[++lines] = csv_line }

END {
    find_questions()
    per_rank = ENVIRON["PER_RANK"]
    is_weak = per_rank != "" || "atoms_per_rank" in csv_place
    for (r = 1; r <= lines; r++) {
        csv_split(line[r], csv_field)
        if (!is_wanted())
            continue
        kept[++rows] = line[r]
        is_coupled += get("energy.conserved") != get("energy.total")
        rank_counts += !has_ranks[get("ranks")]++
        for (q = 1; q <= questions; q++)
            if (value_of(q) != "" && !is_choice[q, value_of(q)]++)
                choice[q, ++choices[q]] = value_of(q)
    }
    if (!rows)
        refuse("there are no such results")
    for (r = 1; r <= rows; r++) {
        csv_split(kept[r], csv_field)
        place(kept[r], 1, "", "")
    }
    print csv_join(csv_name, csv_columns) ",whole.bytes,whole.positions,whole.forces,whole.bonded,whole.mesh,whole.transpose,whole.has_more,halo,predicted.valid,x_name,x,weak,case,extra_route"
    for (r = 1; r <= shown_rows; r++)
        print shown[r] "," (is_staged[r] && has_direct[curve_of[r]] ? "true" : "")
}
