#include "base/parallel.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

/* An iteration of the LP lasts less than a wake-up, so a thread polls briefly before it sleeps. */
enum {
    POLLS = 40000
};

static int wanted_threads;
static int helpers = -1;
static int worker_numbers[MAX_WORKERS];

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t work_posted = PTHREAD_COND_INITIALIZER;
static pthread_cond_t work_done = PTHREAD_COND_INITIALIZER;

static struct {
    Task run;
    void *context;
    atomic_int unclaimed;
    atomic_int unfinished;
} job;

/* Waits until `counter` is positive, or until it is not. */
static void await(atomic_int *counter, bool positive, pthread_cond_t *change) {
    for (int poll = 0; poll < POLLS; poll++) {
        if ((atomic_load(counter) > 0) == positive) {
            return;
        }
    }
    pthread_mutex_lock(&lock);
    while ((atomic_load(counter) > 0) != positive) {
        pthread_cond_wait(change, &lock);
    }
    pthread_mutex_unlock(&lock);
}

static void announce(pthread_cond_t *change) {
    pthread_mutex_lock(&lock);
    pthread_cond_broadcast(change);
    pthread_mutex_unlock(&lock);
}

static void run_tasks(int worker) {
    int left = atomic_load(&job.unclaimed);
    while (left > 0) {
        if (atomic_compare_exchange_weak(&job.unclaimed, &left, left - 1)) {
            job.run(job.context, left - 1, worker);
            if (atomic_fetch_sub(&job.unfinished, 1) == 1) {
                announce(&work_done);
            }
            left = atomic_load(&job.unclaimed);
        }
    }
}

static void *help(void *number) {
    for (;;) {
        await(&job.unclaimed, true, &work_posted);
        run_tasks(*(const int *)number);
    }
    return NULL;
}

/* Threads that cannot be had only make the work slower. */
static void start_helpers(void) {
    const int threads = wanted_threads > 0 ? wanted_threads : (int)sysconf(_SC_NPROCESSORS_ONLN);
    for (helpers = 0; helpers + 1 < int_min(threads, MAX_WORKERS); helpers++) {
        pthread_t thread;
        worker_numbers[helpers] = helpers + 1;
        if (pthread_create(&thread, NULL, help, &worker_numbers[helpers]) != 0) {
            break;
        }
        pthread_detach(thread);
    }
}

void parallel_run_pair(Task run, void *context, int items) {
    if (items >= LEAST_ITEMS_TO_SHARE) {
        parallel_run(run, context, 2);
    } else {
        run(context, 0, 0);
        run(context, 1, 0);
    }
}

void parallel_set_threads(int threads) {
    wanted_threads = threads;
}

void parallel_run(Task run, void *context, int tasks) {
    if (tasks > 1 && helpers < 0) {
        start_helpers();
    }
    if (tasks <= 1 || helpers == 0) {
        for (int task = 0; task < tasks; task++) {
            run(context, task, 0);
        }
        return;
    }
    job.run = run;
    job.context = context;
    atomic_store(&job.unfinished, tasks);
    atomic_store(&job.unclaimed, tasks);
    announce(&work_posted);
    run_tasks(0);
    await(&job.unfinished, false, &work_done);
}
