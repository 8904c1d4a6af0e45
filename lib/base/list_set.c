#include "base/list_set.h"

#include "base/random.h"

#include <string.h>

static uint32_t hash_of(Span list) {
    uint64_t hash = 1;
    for (int i = 0; i < list.count; i++) {
        hash = (hash + (uint32_t)list.at[i]) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 29;
    }
    return (uint32_t)scramble(hash);
}

static void enlarge(ListSet *set) {
    const size_t count = set->slot_count == 0 ? 64 : 4 * set->slot_count;
    ListSlot *slots = NEW(ListSlot, count);
    for (size_t i = 0; i < set->slot_count; i++) {
        if (set->slots[i].number != 0) {
            size_t at = set->slots[i].hash & (count - 1);
            while (slots[at].number != 0) {
                at = (at + 1) & (count - 1);
            }
            slots[at] = set->slots[i];
        }
    }
    free(set->slots);
    set->slots = slots;
    set->slot_count = count;
}

static bool same(Span a, Span b) {
    return a.count == b.count &&
           (a.count == 0 || memcmp(a.at, b.at, (size_t)a.count * sizeof *a.at) == 0);
}

int list_set_add(ListSet *set, Span list) {
    if (3 * (size_t)set->lists.count >= 2 * set->slot_count) {
        enlarge(set);
    }
    const uint32_t hash = hash_of(list);
    size_t at = hash & (set->slot_count - 1);
    for (; set->slots[at].number != 0; at = (at + 1) & (set->slot_count - 1)) {
        const int index = set->slots[at].number - 1;
        if (set->slots[at].hash == hash && same(lists_get(&set->lists, index), list)) {
            return index;
        }
    }
    lists_add(&set->lists, list);
    set->slots[at] = (ListSlot){hash, set->lists.count};
    return set->lists.count - 1;
}

void list_set_free(ListSet *set) {
    lists_free(&set->lists);
    free(set->slots);
    *set = (ListSet){0};
}
