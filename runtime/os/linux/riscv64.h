// Linux on 64-bit RISC-V: how to make a system call, and the numbers that differ between machines.
// Only linux.h includes this.
#ifndef MOSS_RUNTIME_OS_LINUX_RISCV64_H
#define MOSS_RUNTIME_OS_LINUX_RISCV64_H

#include "runtime/os/linux/generic.h"

static inline uint32_t machine_open_flags(uint32_t flags) {
    return flags;
}

#define MACHINE_VDSO_PREFIX "__vdso_"

typedef struct {
    uintptr_t handler;
    unsigned long flags;
    uint64_t mask;
    uint64_t padding; // QEMU 7.2 reads and writes one word more than the kernel does.
} MachineSignalAction;

static inline MachineSignalAction machine_signal_action(uintptr_t handler, unsigned long flags) {
    return (MachineSignalAction){.handler = handler, .flags = flags};
}

static inline long machine_call(long number, LinuxArguments arguments) {
    register long a7 __asm__("a7") = number;
    register long a0 __asm__("a0") = arguments.a;
    register long a1 __asm__("a1") = arguments.b;
    register long a2 __asm__("a2") = arguments.c;
    register long a3 __asm__("a3") = arguments.d;
    register long a4 __asm__("a4") = arguments.e;
    register long a5 __asm__("a5") = arguments.f;
    __asm__ volatile("ecall"
                     : "+r"(a0)
                     : "r"(a7), "r"(a1), "r"(a2), "r"(a3), "r"(a4), "r"(a5)
                     : "memory");
    return a0;
}

#endif
