#include "pack/sets.h"

#include "base/forest.h"

#include <string.h>

/* While this runs, scratch holds minus the number of users, and then the new number plus 1. */
Sets sets_make(const Lists *lists, Span chosen, int *scratch) {
    Lists old = lists_select(lists, chosen);
    for (int i = 0; i < old.items.count; i++) {
        scratch[old.items.at[i]]--;
    }
    Sets sets = {.worth = NEW(double, chosen.count)};
    int resources = 0;
    for (int s = 0; s < chosen.count; s++) {
        const Span list = lists_get(&old, s);
        for (int i = 0; i < list.count; i++) {
            int *number = &scratch[list.at[i]];
            *number = *number < -1 ? ++resources : *number;
            if (*number > 0) {
                lists_push(&sets.members, *number - 1);
            }
        }
        lists_close(&sets.members);
        sets.worth[s] = 1;
    }
    for (int i = 0; i < old.items.count; i++) {
        scratch[old.items.at[i]] = 0;
    }
    lists_free(&old);
    sets.users = lists_transpose(&sets.members, resources);
    return sets;
}

void sets_free(Sets *sets) {
    lists_free(&sets->members);
    lists_free(&sets->users);
    free(sets->worth);
}

static void reach_users(Span users, int distance, int *level, Lists *parts) {
    for (int i = 0; i < users.count; i++) {
        if (level[users.at[i]] < 0) {
            level[users.at[i]] = distance;
            lists_push(parts, users.at[i]);
        }
    }
}

Lists sets_components(const Sets *sets, int *level) {
    int *distance = ints_filled(sets->members.count, -1);
    bool *passed = NEW(bool, sets->users.count);
    Lists parts = {0};
    for (int root = 0, next = 0; root < sets->members.count; root++) {
        if (distance[root] >= 0) {
            continue;
        }
        reach_users((Span){&root, 1}, 0, distance, &parts);
        for (; next < parts.items.count; next++) {
            const int set = parts.items.at[next];
            const Span members = lists_get(&sets->members, set);
            for (int i = 0; i < members.count; i++) {
                if (!passed[members.at[i]]) {
                    passed[members.at[i]] = true;
                    reach_users(lists_get(&sets->users, members.at[i]), distance[set] + 1, distance,
                                &parts);
                }
            }
        }
        lists_close(&parts);
    }
    if (level != NULL) {
        memcpy(level, distance, (size_t)sets->members.count * sizeof *level);
    }
    free(distance);
    free(passed);
    return parts;
}

Packing packing_make(const Sets *sets) {
    return (Packing){NEW(bool, sets->members.count), ints_filled(sets->users.count, -1)};
}

void packing_free(Packing *packing) {
    free(packing->chosen);
    free(packing->owner);
}

void packing_copy(const Sets *sets, Packing *to, const Packing *from) {
    memcpy(to->chosen, from->chosen, (size_t)sets->members.count * sizeof *to->chosen);
    memcpy(to->owner, from->owner, (size_t)sets->users.count * sizeof *to->owner);
}

static void packing_remove(const Sets *sets, Packing *packing, int set) {
    const Span members = lists_get(&sets->members, set);
    for (int i = 0; i < members.count; i++) {
        packing->owner[members.at[i]] = -1;
    }
    packing->chosen[set] = false;
}

void packing_insert(const Sets *sets, Packing *packing, int set) {
    const Span members = lists_get(&sets->members, set);
    for (int i = 0; i < members.count; i++) {
        const int owner = packing->owner[members.at[i]];
        if (owner >= 0 && owner != set) {
            packing_remove(sets, packing, owner);
        }
        packing->owner[members.at[i]] = set;
    }
    packing->chosen[set] = true;
}

void packing_fill(const Sets *sets, Packing *packing) {
    for (int set = 0; set < sets->members.count; set++) {
        const Span members = lists_get(&sets->members, set);
        int free_members = 0;
        while (free_members < members.count && packing->owner[members.at[free_members]] < 0) {
            free_members++;
        }
        if (free_members == members.count) {
            packing_insert(sets, packing, set);
        }
    }
}

void packing_merge(const Sets *sets, Packing *best, const Packing *other) {
    const int count = sets->members.count;
    int *part = ints_ascending(count);
    for (int r = 0; r < sets->users.count; r++) {
        if (best->owner[r] >= 0 && other->owner[r] >= 0) {
            forest_join(part, best->owner[r], other->owner[r]);
        }
    }
    double *gain = NEW(double, count);
    for (int set = 0; set < count; set++) {
        if (other->chosen[set] != best->chosen[set]) {
            gain[forest_root(part, set)] +=
                other->chosen[set] ? sets->worth[set] : -sets->worth[set];
        }
    }
    for (int set = 0; set < count; set++) {
        if (other->chosen[set] && !best->chosen[set] && gain[forest_root(part, set)] >= 0) {
            packing_insert(sets, best, set);
        }
    }
    free(part);
    free(gain);
}
