// Gives the program a large stack with a guard below it, and handles the signals that would
// otherwise end it without a word.
#include "runtime/os/linux/linux.h"

enum { STACK_SIZE = 256 << 20, LEAST_STACK_SIZE = 256 << 10, SIGNAL_STACK_SIZE = 64 << 10 };

// The guard is wide because C libraries do not probe their frames as generated code does. Before
// LLVM 20, which also compiles this file, generated code for RISC-V does not probe either.
#if defined(__riscv) && __clang_major__ < 20
enum { GUARD_SIZE = STACK_SIZE };
#else
enum { GUARD_SIZE = 256 << 10 };
#endif

enum { MAP_AS_STACK = LINUX_PRIVATE_ANONYMOUS | 0x4000 | 0x20000 };
enum { LIMIT_ON_DATA = 2, LIMIT_ON_ADDRESS_SPACE = 9 };
enum { SIGNAL_BAD_ACCESS = 11, SIGNAL_BROKEN_PIPE = 13, SIGNAL_FILE_TOO_LARGE = 25 };
enum { WITH_INFORMATION = 4, ON_SIGNAL_STACK = 0x8000000, RESTART_CALLS = 0x10000000 };
#define ONLY_ONCE 0x80000000UL

typedef struct {
    int32_t number;
    int32_t error;
    int32_t code;
    uintptr_t address;
} SignalInformation;

typedef struct {
    void *base;
    int32_t flags;
    size_t size;
} SignalStack;

static uintptr_t guard;
static void (*report_fault)(bool is_stack_overflow);

static void on_bad_access(int number, const SignalInformation *information) {
    (void)number;
    report_fault(information->address - guard < GUARD_SIZE);
}

// The write that raised the signal then fails with an error. Unlike ignoring the signal, this is
// not passed on to the programs that we run.
static void on_failed_write(int number) {
    (void)number;
}

static void handle_signal(int number, uintptr_t handler, unsigned long flags) {
    MachineSignalAction action = machine_signal_action(handler, flags);
    LINUX_CALL(RT_SIGACTION, number, (long)&action, 0, sizeof action.mask);
}

static void handle_signals(const SignalStack *stack) {
    LINUX_CALL(SIGALTSTACK, (long)stack);
    handle_signal(SIGNAL_BAD_ACCESS, (uintptr_t)on_bad_access,
                  WITH_INFORMATION | ON_SIGNAL_STACK | ONLY_ONCE);
    handle_signal(SIGNAL_BROKEN_PIPE, (uintptr_t)on_failed_write, RESTART_CALLS);
    handle_signal(SIGNAL_FILE_TOO_LARGE, (uintptr_t)on_failed_write, RESTART_CALLS);
}

static size_t fit_within_limit(size_t size, int resource) {
    uint64_t limits[2] = {UINT64_MAX, UINT64_MAX};
    LINUX_CALL(PRLIMIT64, 0, resource, 0, (long)limits);
    while (size > LEAST_STACK_SIZE && size > limits[0] / 4) size /= 2;
    return size;
}

// The stack counts against both limits, and most of each is left to the heap.
static size_t preferred_stack_size(void) {
    return fit_within_limit(fit_within_limit(STACK_SIZE, LIMIT_ON_DATA), LIMIT_ON_ADDRESS_SPACE);
}

// From the lowest address up, the mapping holds the guard, the stack and the signal stack.
void moss_os_run(void (*body)(void), void (*on_fault)(bool is_stack_overflow)) {
    for (size_t size = preferred_stack_size(); size >= LEAST_STACK_SIZE; size /= 2) {
        long total = (long)(GUARD_SIZE + size + SIGNAL_STACK_SIZE);
        char *base = linux_address(LINUX_CALL(MMAP, 0, total, LINUX_READ_WRITE, MAP_AS_STACK, -1));
        if (base == NULL) continue;
        if (LINUX_CALL(MPROTECT, (long)base, GUARD_SIZE) < 0) return;

        char *top = base + GUARD_SIZE + size;
        guard = (uintptr_t)base;
        report_fault = on_fault;
        handle_signals(&(SignalStack){.base = top, .size = SIGNAL_STACK_SIZE});
        moss_machine_run_on_stack(body, top);
    }
}
