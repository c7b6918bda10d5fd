// Raw Linux system calls. Only those that every 64-bit machine has are used, so a new machine needs
// just a header and an assembly file like those for x86-64.
#ifndef MOSS_RUNTIME_OS_LINUX_LINUX_H
#define MOSS_RUNTIME_OS_LINUX_LINUX_H

#include "runtime/os/os.h"

typedef struct {
    long a, b, c, d, e, f;
} LinuxArguments;

#if defined(__x86_64__)
#include "runtime/os/linux/x86_64.h"
#elif defined(__aarch64__)
#include "runtime/os/linux/aarch64.h"
#elif defined(__riscv) && __riscv_xlen == 64
#include "runtime/os/linux/riscv64.h"
#else
#error "the runtime does not know this machine"
#endif

enum { LINUX_CLOSE_ON_EXEC = 02000000, LINUX_READ_WRITE = 3, LINUX_PRIVATE_ANONYMOUS = 0x22 };

// Arguments that are left out are zero.
#define LINUX_CALL(name, ...) machine_call(CALL_##name, (LinuxArguments){.a = __VA_ARGS__})
#define LINUX_CALL_PATIENTLY(name, ...) linux_retry(CALL_##name, (LinuxArguments){.a = __VA_ARGS__})

static inline long linux_retry(long number, LinuxArguments arguments) {
    for (;;) {
        long result = machine_call(number, arguments);
        if (result != OS_INTERRUPTED) return result;
    }
}

static inline void *linux_address(long result) {
    return result < 0 ? NULL : (void *)result; // NOLINT(performance-no-int-to-ptr)
}

// The two values of a signal's `handler` that are not functions.
enum { LINUX_SIGNAL_DEFAULT, LINUX_SIGNAL_IGNORED };

// Either action may be NULL.
static inline void linux_swap_signal_action(int number, const MachineSignalAction *action,
                                            MachineSignalAction *previous) {
    LINUX_CALL(RT_SIGACTION, number, (long)action, (long)previous, sizeof action->mask);
}

// For a child that is about to become another program: ignores what our own parent had us ignore.
void moss_linux_restore_ignored_signals(void);

// Moves a new descriptor out of the place of a standard stream that the program started without.
int32_t moss_linux_avoid_standard_streams(int32_t descriptor);

// The address of a function in the vDSO, or zero if it has none or the process has no vDSO.
uintptr_t moss_linux_find_in_vdso(const char *name);

_Noreturn void moss_machine_run_on_stack(void (*body)(void), void *top);

#endif
