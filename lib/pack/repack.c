#include "pack/repack.h"

#include "base/parallel.h"
#include "pack/regions.h"

enum {
    REGION_SETS = 24000, /* so that a region stays in the cache */
    LEAST_TRIALS_TO_SHARE = 100000,
};

/* A system that makes just one region is annealed twice, which keeps two cores busy. */
typedef struct {
    const Sets *sets;
    const Packing *packing;
    Schedule schedule;
    uint64_t seed;
    Lists regions;
    int replicas;
    Ints *result; /* for each task, the chosen sets */
    int *scratch[MAX_WORKERS];
} Job;

static void run_task(void *context, int task, int worker) {
    Job *job = context;
    if (job->scratch[worker] == NULL) {
        job->scratch[worker] = NEW(int, job->sets->users.count);
    }
    Region region =
        region_open(job->sets, job->packing, lists_get(&job->regions, task / job->replicas),
                    job->scratch[worker]);
    Schedule schedule = job->schedule;
    schedule.trials = schedule.trials * region.members.count / job->replicas;
    Random random = {scramble(job->seed + (uint64_t)task)};
    anneal(&region.sets, &region.packing, schedule, &random);
    for (int i = 0; i < region.members.count; i++) {
        if (region.packing.chosen[i]) {
            PUSH(job->result[task], region.members.at[i]);
        }
    }
    region_free(&region);
}

static void merge_replica(const Job *job, int replica, Packing *packing) {
    Packing other = packing_make(job->sets);
    packing_copy(job->sets, &other, packing);
    for (int r = 0; r < job->regions.count; r++) {
        const Ints *chosen = &job->result[r * job->replicas + replica];
        for (int i = 0; i < chosen->count; i++) {
            packing_insert(job->sets, &other, chosen->at[i]);
        }
        free(chosen->at);
    }
    packing_merge(job->sets, packing, &other);
    packing_free(&other);
}

void repack(const Sets *sets, Packing *packing, Schedule schedule, Random *random) {
    const int count = sets->members.count;
    Job job = {.sets = sets,
               .packing = packing,
               .schedule = schedule,
               .seed = random_bits(random),
               .replicas = 1};
    if (count > 2 * REGION_SETS) {
        job.regions = regions_make(sets, packing, REGION_SETS, random);
    } else {
        int *all = ints_ascending(count);
        lists_add(&job.regions, (Span){all, count});
        job.replicas += schedule.trials * count >= LEAST_TRIALS_TO_SHARE;
        free(all);
    }
    job.result = NEW(Ints, job.regions.count * job.replicas);
    anneal_prepare();
    parallel_run(run_task, &job, job.regions.count * job.replicas);
    for (int replica = 0; replica < job.replicas; replica++) {
        merge_replica(&job, replica, packing);
    }
    packing_fill(sets, packing);
    for (int worker = 0; worker < MAX_WORKERS; worker++) {
        free(job.scratch[worker]);
    }
    free(job.result);
    lists_free(&job.regions);
}
