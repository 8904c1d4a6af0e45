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
    mallopt(M_MMAP_THRESHOLD, LARGE_BLOCK);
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

/* A large block is made to end with a huge page, since Linux then starts it with one too. */
static size_t bytes_for(size_t count, size_t size) {
    if (count > (PTRDIFF_MAX - 2 * HUGE_PAGE) / size) {
        fail_out_of_memory();
    }
    const size_t bytes = (count > 0 ? count : 1) * size;
    const size_t huge_pages = (bytes + BOOKKEEPING + HUGE_PAGE - 1) / HUGE_PAGE;
    return bytes < LARGE_BLOCK ? bytes : huge_pages * HUGE_PAGE - BOOKKEEPING;
}

void *memory_new(size_t count, size_t size) {
    const size_t bytes = bytes_for(count, size);
    void *block = calloc(1, bytes);
    if (block == NULL) {
        fail_out_of_memory();
    }
    return prefer_huge_pages(block, bytes);
}

void *memory_resize(void *block, size_t count, size_t size) {
    const size_t bytes = bytes_for(count, size);
    void *resized = realloc(block, bytes);
    if (resized == NULL) {
        fail_out_of_memory();
    }
    return prefer_huge_pages(resized, bytes);
}

void *memory_copy(const void *block, size_t count, size_t size) {
    void *copy = memory_resize(NULL, count, size);
    if (count > 0) {
        memcpy(copy, block, count * size);
    }
    return copy;
}

void *memory_grow(void *block, int *capacity, long needed, size_t size) {
    const long most = INT_MAX - 64;
    if (needed > most) {
        fail(EXIT_TROUBLE, "out of memory: a table would need more than 2^31 entries");
    }
    const long generous = needed + needed / 2 + 16;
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
