// Linux on AArch64: how to make a system call, and the numbers that differ between machines.
// Only linux.h includes this.
#ifndef MOSS_RUNTIME_OS_LINUX_AARCH64_H
#define MOSS_RUNTIME_OS_LINUX_AARCH64_H

#include "runtime/os/linux/generic.h"

// Four flags trade places here, two by two: those for direct access and for a folder, and those for
// a large file and for not following a link.
static inline uint32_t machine_open_flags(uint32_t flags) {
    enum { LOWER_PAIR = 0140000, UPPER_PAIR = 0600000 };
    uint32_t others = flags & ~(uint32_t)(LOWER_PAIR | UPPER_PAIR);
    return others | ((flags & LOWER_PAIR) << 2) | ((flags & UPPER_PAIR) >> 2);
}

#define MACHINE_VDSO_PREFIX "__kernel_"

typedef struct {
    uintptr_t handler;
    unsigned long flags;
    void (*restorer)(void); // The kernel has its own.
    uint64_t mask;
} MachineSignalAction;

static inline MachineSignalAction machine_signal_action(uintptr_t handler, unsigned long flags) {
    return (MachineSignalAction){.handler = handler, .flags = flags};
}

static inline long machine_call(long number, LinuxArguments arguments) {
    register long x8 __asm__("x8") = number;
    register long x0 __asm__("x0") = arguments.a;
    register long x1 __asm__("x1") = arguments.b;
    register long x2 __asm__("x2") = arguments.c;
    register long x3 __asm__("x3") = arguments.d;
    register long x4 __asm__("x4") = arguments.e;
    register long x5 __asm__("x5") = arguments.f;
    __asm__ volatile("svc 0"
                     : "+r"(x0)
                     : "r"(x8), "r"(x1), "r"(x2), "r"(x3), "r"(x4), "r"(x5)
                     : "memory");
    return x0;
}

#endif
