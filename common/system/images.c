#include "system/system.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"

void wrap_with_flags(const periodic_box *box, vec3 *x, image_flags *flags)
{
    const vec3 inside = box_wrap(box, *x);
    for (int axis = 0; axis < box->dim; axis++)
        if (inside.at[axis] != x->at[axis])
            flags->at[axis] += llround((x->at[axis] - inside.at[axis]) / box->length.at[axis]);
    *x = inside;
}

image_book *images_create(int64_t total)
{
    image_book *book = NEW(image_book, 1);
    book->total = total;
    book->block = NEW(image_flags, block_size(total, world_size(), world_rank()));
    book->notes = NEW(image_note, 0);
    return book;
}

void images_note(image_book *book, int32_t serial, image_flags change)
{
    if (!book || !(change.at[X] || change.at[Y] || change.at[Z]))
        return;
    RESERVE(book->notes, book->note_count + 1);
    book->notes[book->note_count++] = (image_note){serial, change};
}

void wrap_atoms(const periodic_box *box, atom_set *atoms, image_book *book)
{
    for (int i = 0; i < atoms->count; i++) {
        image_flags change = {{0}};
        wrap_with_flags(box, &atoms->x[i], &change);
        images_note(book, atoms->label[i].serial, change);
    }
}

void images_settle(image_book *book)
{
    if (!book)
        return;
    int count = book->note_count;
    int *keeper = NEW(int, count);
    for (int n = 0; n < count; n++)
        keeper[n] = block_owner(book->total, world_size(), book->notes[n].serial);
    image_note *arrived = world_route(book->notes, sizeof(image_note), keeper, &count);
    const int64_t first = block_start(book->total, world_size(), world_rank());
    for (int n = 0; n < count; n++)
        for (int axis = 0; axis < 3; axis++)
            book->block[arrived[n].serial - first].at[axis] += arrived[n].change.at[axis];
    book->note_count = 0;
    SHRINK(book->notes, 0);
    FREE(keeper, arrived);
}
