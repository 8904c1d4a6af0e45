#include "base/lists.h"

#include <string.h>

void ints_append(Ints *ints, Span more) {
    if (more.count > 0) {
        RESERVE(*ints, (long)ints->count + more.count);
        memcpy(ints->at + ints->count, more.at, (size_t)more.count * sizeof *more.at);
        ints->count += more.count;
    }
}

void ints_reverse(int *items, int count) {
    for (int low = 0, high = count - 1; low < high; low++, high--) {
        const int swapped = items[low];
        items[low] = items[high];
        items[high] = swapped;
    }
}

void lists_close(Lists *lists) {
    if (lists->start.count == 0) {
        PUSH(lists->start, 0);
        RESERVE(lists->items, 1); /* so that even an empty list has an address */
    }
    PUSH(lists->start, lists->items.count);
    lists->count++;
}

void lists_add(Lists *lists, Span list) {
    ints_append(&lists->items, list);
    lists_close(lists);
}

void lists_add_all(Lists *lists, const Lists *more) {
    for (int i = 0; i < more->count; i++) {
        lists_add(lists, lists_get(more, i));
    }
}

void lists_clear(Lists *lists) {
    lists->count = 0;
    lists->start.count = 0;
    lists->items.count = 0;
}

void lists_free(Lists *lists) {
    free(lists->start.at);
    free(lists->items.at);
    *lists = (Lists){0};
}

Lists lists_select(const Lists *lists, Span indices) {
    Lists selected = {0};
    for (int i = 0; i < indices.count; i++) {
        lists_add(&selected, lists_get(lists, indices.at[i]));
    }
    return selected;
}

/* Room for one list a key. start[k + 1] is left at the beginning of list k, to serve as its cursor.
 */
static Lists room_for(const int *key, int count, int keys) {
    int *start = NEW(int, keys + 2);
    for (int i = 0; i < count; i++) {
        if (key[i] >= 0) {
            start[key[i] + 2]++;
        }
    }
    for (int k = 0; k < keys; k++) {
        start[k + 2] += start[k + 1];
    }
    const int total = start[keys + 1];
    return (Lists){keys, {start, keys + 1, keys + 2}, {NEW(int, total), total, total}};
}

Lists lists_transpose(const Lists *lists, int universe) {
    Lists result = room_for(lists->items.at, lists->items.count, universe);
    for (int i = 0; i < lists->count; i++) {
        const Span list = lists_get(lists, i);
        for (int j = 0; j < list.count; j++) {
            result.items.at[result.start.at[list.at[j] + 1]++] = i;
        }
    }
    return result;
}

Lists lists_group(const int *key, int count, int keys) {
    Lists result = room_for(key, count, keys);
    for (int i = 0; i < count; i++) {
        if (key[i] >= 0) {
            result.items.at[result.start.at[key[i] + 1]++] = i;
        }
    }
    return result;
}
