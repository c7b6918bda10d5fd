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

// The stack never grows, but Linux counts any other writable mapping against RLIMIT_DATA.
enum { GROWS_DOWN = 0x100, NO_RESERVE = 0x4000, FOR_A_STACK = 0x20000 };
enum { MAP_AS_STACK = LINUX_PRIVATE_ANONYMOUS | GROWS_DOWN | NO_RESERVE | FOR_A_STACK };
enum { LIMIT_ON_ADDRESS_SPACE = 9 };
enum { SIGNAL_BAD_ACCESS = 11, SIGNAL_BROKEN_PIPE = 13, SIGNAL_FILE_TOO_LARGE = 25 };
enum { WITH_INFORMATION = 4, ON_SIGNAL_STACK = 0x8000000, RESTART_CALLS = 0x10000000 };

typedef struct {
    int32_t number;
    int32_t error;
    int32_t code; // Positive for a fault, and not for a signal that was sent.
    uintptr_t address;
} SignalInformation;

typedef struct {
    void *base;
    int32_t flags;
    size_t size;
} SignalStack;

static uintptr_t guard;
static uintptr_t fault_address;
static void (*report_fault)(bool is_stack_overflow);
static MachineSignalAction inherited_on_bad_access;

// After this handler, the inherited action meets the signal. A fault raises it again by itself. A
// sent one may have stopped the runtime at any step, so no report is made of it.
static void on_bad_access(int number, const SignalInformation *information) {
    bool was_sent = information->code <= 0;
    if (was_sent && inherited_on_bad_access.handler == LINUX_SIGNAL_IGNORED) return;
    linux_swap_signal_action(number, &inherited_on_bad_access, NULL);
    if (was_sent) {
        LINUX_CALL(KILL, LINUX_CALL(GETPID, 0), number);
    } else {
        fault_address = information->address;
        report_fault(fault_address - guard < GUARD_SIZE);
    }
}

// The write that raised the signal then fails with an error. Unlike ignoring the signal, this is
// not passed on to the programs that we run.
static void on_failed_write(int number) {
    (void)number;
}

// A signal that is ignored or handled already is no danger, and stays as it is for our children.
static void survive_signal(int number) {
    MachineSignalAction action = machine_signal_action((uintptr_t)on_failed_write, RESTART_CALLS);
    MachineSignalAction inherited = {0};
    linux_swap_signal_action(number, NULL, &inherited);
    if (inherited.handler == LINUX_SIGNAL_DEFAULT) linux_swap_signal_action(number, &action, NULL);
}

static void handle_signals(const SignalStack *stack) {
    LINUX_CALL(SIGALTSTACK, (long)stack);
    MachineSignalAction action =
        machine_signal_action((uintptr_t)on_bad_access, WITH_INFORMATION | ON_SIGNAL_STACK);
    linux_swap_signal_action(SIGNAL_BAD_ACCESS, &action, &inherited_on_bad_access);
    survive_signal(SIGNAL_BROKEN_PIPE);
    survive_signal(SIGNAL_FILE_TOO_LARGE);
}

void moss_linux_restore_ignored_signals(void) {
    if (inherited_on_bad_access.handler != LINUX_SIGNAL_IGNORED) return;
    linux_swap_signal_action(SIGNAL_BAD_ACCESS, &inherited_on_bad_access, NULL);
}

// Under a limit on address space, most of it is left to the heap.
static size_t preferred_stack_size(void) {
    uint64_t limits[2] = {UINT64_MAX, UINT64_MAX};
    LINUX_CALL(PRLIMIT64, 0, LIMIT_ON_ADDRESS_SPACE, 0, (long)limits);
    size_t size = STACK_SIZE;
    while (size > LEAST_STACK_SIZE && size > limits[0] / 4) size /= 2;
    return size;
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

uintptr_t moss_os_overflow_address(void) {
    return fault_address - guard < GUARD_SIZE ? fault_address : 0;
}

// The kernel reads the new signal mask before it refuses the unknown way of applying it.
bool moss_os_is_readable(uintptr_t address) {
    return LINUX_CALL(RT_SIGPROCMASK, -1, (long)address, 0, sizeof(uint64_t)) ==
           OS_INVALID_ARGUMENT;
}
