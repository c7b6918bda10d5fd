// Finds each caller by the frame's size where the table gives one, and otherwise by the frame
// pointer, which the runtime's own functions keep too.
//
// The stack may hold anything. So each word is checked to be readable first, and each step must
// move up the stack: a walk can end early, but it never faults or goes round in a circle.
#include "runtime/backtrace/unwind.h"

#include "runtime/os/os.h"

enum { WORD = sizeof(uintptr_t), PAGE = 4096 };

// A frame record is the caller's frame pointer and then the return address.
enum { RECORD_SIZE = 2 * WORD };
#if defined(__riscv)
enum { RECORD_BELOW_FRAME_POINTER = RECORD_SIZE };
#else
enum { RECORD_BELOW_FRAME_POINTER = 0 };
#endif

// A search looks at this much of the stack, and believes a word that leads through so many frames.
enum { SEARCH_LIMIT = 512 << 20, CONVINCING_FRAMES = 8 };

static bool read_word(Unwinder *unwinder, uintptr_t address, uintptr_t *word) {
    uintptr_t page = address - (address % PAGE);
    if (address % WORD != 0 || page == 0) return false;
    if (page != unwinder->readable_page && !moss_os_is_readable(address)) return false;
    unwinder->readable_page = page;
    *word = *(const uintptr_t *)address; // NOLINT(performance-no-int-to-ptr)
    return true;
}

static const MossCodeRange *find_range(const MossBacktrace *backtrace, uintptr_t return_address) {
    const MossCodeRange *ranges = (const MossCodeRange *)(backtrace->table + 1);
    uintptr_t offset = return_address - 1 - (uintptr_t)backtrace->code;
    uint32_t low = 0;
    uint32_t high = backtrace->table->range_count;
    if (high == 0 || offset >= ranges[high - 1].end) return NULL;
    while (low < high) {
        uint32_t middle = low + ((high - low) / 2);
        if (ranges[middle].end <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return ranges[low].start <= offset ? &ranges[low] : NULL;
}

// Leaves the frame whose return address is the word before `end`.
static bool leave_frame(Unwinder *unwinder, uintptr_t end, uintptr_t saved_frame_pointer) {
    uintptr_t return_address = 0;
    if (end <= unwinder->stack_pointer) return false;
    if (saved_frame_pointer != 0 &&
        !read_word(unwinder, end - saved_frame_pointer, &unwinder->frame_pointer)) {
        return false;
    }
    if (!read_word(unwinder, end - WORD, &return_address)) return false;
    if (return_address != unwinder->return_address) {
        unwinder->range = find_range(unwinder->backtrace, return_address);
    }
    unwinder->return_address = return_address;
    unwinder->stack_pointer = end;
    return true;
}

static bool step(Unwinder *unwinder) {
    const MossCodeRange *range = unwinder->range;
    if (range != NULL && range->is_outermost) return false;
    if (range != NULL && range->frame_size != 0) {
        return leave_frame(unwinder, unwinder->stack_pointer + range->frame_size,
                           range->saved_frame_pointer);
    }
    return leave_frame(unwinder, unwinder->frame_pointer - RECORD_BELOW_FRAME_POINTER + RECORD_SIZE,
                       RECORD_SIZE);
}

bool moss_unwind_next(Unwinder *unwinder) {
    while (step(unwinder)) {
        if (unwinder->range != NULL) return true;
    }
    return false;
}

// Takes the frame as real if an unbroken chain of Moss frames follows. The first links may still be
// stale ones that lead into the real chain, so they are left out of a chain that can spare them.
static bool confirm(Unwinder *candidate) {
    Unwinder further = *candidate;
    for (int count = 0; further.range != NULL; count++) {
        if (further.range->is_outermost) return true;
        if (count == CONVINCING_FRAMES) {
            *candidate = further;
            return true;
        }
        if (!step(&further)) break;
    }
    return false;
}

// Stack scanning: looks upward for a return address, when no register leads to one. An overflow
// can stop any function at any instruction, and C libraries keep no frame pointers.
static bool search(Unwinder *unwinder, uintptr_t start) {
    start -= start % WORD;
    bool has_met_stack = false;
    for (uintptr_t end = start + RECORD_SIZE; end - start < SEARCH_LIMIT; end += WORD) {
        unwinder->stack_pointer = 0;
        if (leave_frame(unwinder, end, RECORD_SIZE)) {
            has_met_stack = true;
            if (confirm(unwinder)) return true;
        } else if (has_met_stack) {
            return false;
        } else {
            end += (PAGE - (end - WORD) % PAGE) % PAGE; // Still in the guard below the stack.
        }
    }
    return false;
}

bool moss_unwind_start(Unwinder *unwinder, const MossBacktrace *backtrace,
                       uintptr_t frame_pointer) {
    *unwinder = (Unwinder){.backtrace = backtrace, .frame_pointer = frame_pointer};
    if (backtrace->table->range_count == 0) return false;
    uintptr_t overflow = moss_os_overflow_address();
    if (overflow != 0) return search(unwinder, overflow);
    if (moss_unwind_next(unwinder)) return true;

    // The chain of frame pointers ends in zero if no Moss code is running.
    return unwinder->frame_pointer != 0 && search(unwinder, frame_pointer);
}
