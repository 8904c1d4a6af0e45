#define _DEFAULT_SOURCE /* NOLINT: for madvise */

#include "base/memory.h"

#include "base/fail.h"

#include <limits.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {
    PAGE = 4096,
    HUGE_PAGE = 512 * PAGE,
    LARGE_BLOCK = 2 * HUGE_PAGE, /* from here on, filling a huge page wastes less than half */
    BOOKKEEPING = 64,            /* at least what malloc() adds to a block */
};

/* Left to itself, glibc moves ever larger blocks into the heap. There they grow by being copied,
 * and leave holes that stay in memory. */
void memory_start(void) {
#ifdef M_MMAP_THRESHOLD
    mallopt(M_MMAP_THRESHOLD, HUGE_PAGE);
    mallopt(M_TRIM_THRESHOLD, 8 * LARGE_BLOCK);
#endif
}

void fail_out_of_memory(void) {
    fail(EXIT_TROUBLE, "out of memory; allow more, or try a smaller input");
}

/* Large graphs are visited in scattered order, and huge pages spare most of the address lookups. */
static void *prefer_huge_pages(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
    if (bytes >= LARGE_BLOCK) {
        const size_t offset = (uintptr_t)block % PAGE;
        (void)madvise((char *)block - offset, bytes + offset, MADV_HUGEPAGE);
    }
#else
    (void)bytes;
#endif
    return block;
}

void *memory_new(size_t count, size_t size) {
    void *block = calloc(count > 0 ? count : 1, size);
    if (block == NULL) {
        fail_out_of_memory();
    }
    return prefer_huge_pages(block, count * size);
}

void *memory_resize(void *block, size_t count, size_t size) {
    if (count > PTRDIFF_MAX / size) {
        fail_out_of_memory();
    }
    void *resized = realloc(block, (count > 0 ? count : 1) * size);
    if (resized == NULL) {
        fail_out_of_memory();
    }
    return prefer_huge_pages(resized, count * size);
}

void *memory_copy(const void *block, size_t count, size_t size) {
    void *copy = memory_resize(NULL, count, size);
    if (count > 0) {
        memcpy(copy, block, count * size);
    }
    return copy;
}

/* At least `count`. Linux puts a block of whole huge pages at the start of one, and then keeps them
 * whole when it moves the block. */
static long fill_huge_pages(long count, size_t size) {
    const size_t bytes = (size_t)count * size;
    const size_t pages = (bytes + BOOKKEEPING + HUGE_PAGE - 1) / HUGE_PAGE;
    return bytes < LARGE_BLOCK ? count : (long)((pages * HUGE_PAGE - BOOKKEEPING) / size);
}

void *memory_grow(void *block, int *capacity, long needed, size_t size) {
    const long most = INT_MAX - 64;
    if (needed > most) {
        fail(EXIT_TROUBLE, "out of memory: a table would need more than 2^31 entries");
    }
    const long generous = fill_huge_pages(needed + needed / 2 + 16, size);
    *capacity = (int)(generous < most ? generous : most);
    return memory_resize(block, (size_t)*capacity, size);
}

int *ints_filled(int count, int value) {
    int *ints = memory_resize(NULL, (size_t)count, sizeof *ints);
    for (int i = 0; i < count; i++) {
        ints[i] = value;
    }
    return ints;
}

int *ints_ascending(int count) {
    int *ints = NEW(int, count);
    for (int i = 0; i < count; i++) {
        ints[i] = i;
    }
    return ints;
}
