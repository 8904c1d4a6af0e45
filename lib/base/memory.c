#define _DEFAULT_SOURCE /* NOLINT: for madvise */

#include "base/memory.h"

#include "base/fail.h"

#include <limits.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

void fail_out_of_memory(void) {
    fail(EXIT_TROUBLE, "out of memory; allow more, or try a smaller input");
}

/* Large graphs are visited in scattered order, and huge pages spare most of the address lookups. */
static void *prefer_huge_pages(void *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
    const size_t page = 4096;
    if (bytes >= 1024 * page) {
        const size_t offset = (uintptr_t)block % page;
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
