#include "base/pool.h"

#include "base/memory.h"

static VECTOR(mpq_ptr) slots;
static int used;

static void *gmp_allocate(size_t size) {
    return memory_resize(NULL, size, 1);
}

static void *gmp_reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    return memory_resize(block, size, 1);
}

static void gmp_release(void *block, size_t size) {
    (void)size;
    free(block);
}

void pool_start(void) {
    mp_set_memory_functions(gmp_allocate, gmp_reallocate, gmp_release);
}

int pool_mark(void) {
    return used;
}

void pool_release(int mark) {
    if (used != mark) { /* worker threads come here too, with nothing to release */
        used = mark;
    }
}

int pool_take(void) {
    if (used == slots.count) {
        mpq_ptr slot = memory_new(1, sizeof(mpq_t));
        mpq_init(slot);
        PUSH(slots, slot);
    }
    return used++;
}

mpq_ptr pool_slot(int64_t index) {
    return slots.at[index];
}
