// The heap under --debug-heap. Each allocation has a seal in front of it. A freed one is filled
// with poison and held back for a while, so that a late use finds the poison and not a new value.
#include "runtime/heap/heap.h"

#include "runtime/report.h"
#include "runtime/services.h"

enum { QUARANTINE_SLOTS = 1 << 16, QUARANTINE_BYTES = 32 << 20, POISON_BYTE = 0xdd };

// The seal of a live allocation is its size, mixed with this mark.
static const uint64_t live_mark = 0xa110ca7ed0000000;
static const uint64_t poison = UINT64_MAX / 0xff * POISON_BYTE;

typedef struct {
    uint64_t seal;
    uint64_t words[];
} Sealed;

typedef struct {
    Sealed *sealed;
    size_t size;
} Freed;

static int64_t allocation_count;
static int64_t live_count;
static int64_t live_bytes;

static struct {
    Freed *ring;
    size_t oldest;
    size_t count;
    size_t bytes;
} quarantine;

static void begin_fault(const char *message) {
    moss_report_begin(moss_program.main_site, "heap error");
    moss_report_text(message);
}

static _Noreturn void stop(const char *message) {
    begin_fault(message);
    moss_report_end(MOSS_STATUS_HEAP_ERROR);
}

static void *allocate_sealed(size_t size) {
    Sealed *sealed = heap_take(sizeof(Sealed) + heap_size_of(size, 1));
    sealed->seal = live_mark ^ size;
    sealed->words[0] = 0; // The memory may still hold poison.
    allocation_count++;
    live_count++;
    live_bytes += (int64_t)size;
    return sealed->words;
}

static Freed take_oldest(void) {
    Freed freed = quarantine.ring[quarantine.oldest];
    quarantine.oldest = (quarantine.oldest + 1) % QUARANTINE_SLOTS;
    quarantine.count--;
    quarantine.bytes -= freed.size;
    return freed;
}

static void release_oldest(void) {
    Freed freed = take_oldest();
    for (size_t i = 0; i < freed.size / sizeof poison; i++) {
        if (freed.sealed->words[i] != poison) stop("memory was changed after it was freed");
    }
    heap_give(freed.sealed, sizeof(Sealed) + freed.size);
}

static void hold_back(Freed freed) {
    if (quarantine.ring == NULL) {
        quarantine.ring = moss_block_allocate(QUARANTINE_SLOTS * sizeof(Freed));
    }
    while (quarantine.count == QUARANTINE_SLOTS || quarantine.bytes > QUARANTINE_BYTES) {
        release_oldest();
    }
    quarantine.ring[(quarantine.oldest + quarantine.count++) % QUARANTINE_SLOTS] = freed;
    quarantine.bytes += freed.size;
}

static void free_sealed(void *memory, size_t size) {
    Sealed *sealed = (Sealed *)memory - 1;
    if (sealed->seal != (live_mark ^ size)) {
        if (sealed->words[0] == poison) stop("memory was freed twice");
        stop("memory was freed with the wrong size, or its neighbour overran it");
    }
    sealed->seal = poison;
    __builtin_memset(memory, POISON_BYTE, size);
    live_count--;
    live_bytes -= (int64_t)size;
    hold_back((Freed){sealed, size});
}

// A pointer that is itself poison was read out of a freed cell.
void moss_rt_check_cell(const MossCell *cell) {
    if ((uintptr_t)cell == (uintptr_t)poison || (uint32_t)cell->count == (uint32_t)poison) {
        stop("a value was used after it was freed");
    }
}

static void check_leaks(void) {
    while (quarantine.count > 0) release_oldest();
    if (live_count == 0) return;
    begin_fault("leaked ");
    moss_report_number(live_bytes, false);
    moss_report_text(" bytes in ");
    moss_report_number(live_count, false);
    moss_report_text(live_count == 1 ? " allocation" : " allocations");
    moss_report_end(MOSS_STATUS_HEAP_ERROR);
}

const MossHeapChecks moss_rt_heap_checks = {allocate_sealed, free_sealed, moss_rt_check_cell,
                                            check_leaks};

int64_t moss_rt_allocations(void) {
    return allocation_count;
}
