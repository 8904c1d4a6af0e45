#include "pack/anneal.h"

#include <math.h>

enum {
    MOST_EVICTED = 4,
    QUANTILES = 1 << 16,
    ENTRIES_BETWEEN_CLOCKS = 1 << 20,
};

/* An exponential random variable, for the Metropolis rule. */
static float luck[QUANTILES];

static void anneal_prepare(void) {
    for (int i = luck[0] > 0 ? QUANTILES : 0; i < QUANTILES; i++) {
        luck[i] = (float)-log((i + 0.5) / QUANTILES);
    }
}

/* True if the sets in the way are worth no more than `allowance`. */
static inline bool is_affordable(const Sets *sets, const Packing *packing, int set,
                                 double allowance) {
    const Span members = lists_get(&sets->members, set);
    int evicted[MOST_EVICTED];
    int count = 0;
    for (int i = 0; i < members.count; i++) {
        const int owner = packing->owner[members.at[i]];
        bool known = owner < 0;
        for (int j = 0; j < count; j++) {
            known |= evicted[j] == owner;
        }
        if (!known) {
            allowance -= sets->worth[owner];
            if (allowance < 0 || count == MOST_EVICTED) {
                return false;
            }
            evicted[count++] = owner;
        }
    }
    return true;
}

static void sweep(const Sets *sets, Packing *packing, double temperature, Random *random) {
    for (int set = 0; set < sets->members.count; set++) {
        if (!packing->chosen[set]) {
            const double allowance =
                sets->worth[set] * (1 + temperature * luck[random_bits(random) % QUANTILES]);
            if (is_affordable(sets, packing, set, allowance)) {
                packing_insert(sets, packing, set);
            }
        }
    }
}

void anneal(const Sets *sets, Packing *packing, Schedule schedule, Random *random) {
    anneal_prepare();
    const long sweeps_between_clocks = 1 + ENTRIES_BETWEEN_CLOCKS / (1 + sets->members.items.count);
    for (long done = 0; done < schedule.sweeps; done++) {
        if (done % sweeps_between_clocks == 0 && deadline_passed(schedule.deadline)) {
            break;
        }
        const double progress = (double)done / (double)schedule.sweeps;
        sweep(sets, packing, schedule.hot + progress * (schedule.cold - schedule.hot), random);
    }
    packing_fill(sets, packing);
}
