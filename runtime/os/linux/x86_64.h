// Linux on x86-64: how to make a system call, and the numbers that differ between machines.
// Only linux.h includes this.
#ifndef MOSS_RUNTIME_OS_LINUX_X86_64_H
#define MOSS_RUNTIME_OS_LINUX_X86_64_H

#include <stdint.h>

enum {
    CALL_READ = 0,
    CALL_WRITE = 1,
    CALL_CLOSE = 3,
    CALL_LSEEK = 8,
    CALL_MMAP = 9,
    CALL_MPROTECT = 10,
    CALL_MUNMAP = 11,
    CALL_RT_SIGACTION = 13,
    CALL_RT_SIGPROCMASK = 14,
    CALL_IOCTL = 16,
    CALL_MREMAP = 25,
    CALL_MADVISE = 28,
    CALL_NANOSLEEP = 35,
    CALL_GETPID = 39,
    CALL_CLONE = 56,
    CALL_EXECVE = 59,
    CALL_WAIT4 = 61,
    CALL_KILL = 62,
    CALL_FCNTL = 72,
    CALL_GETCWD = 79,
    CALL_SIGALTSTACK = 131,
    CALL_GETDENTS64 = 217,
    CALL_CLOCK_GETTIME = 228,
    CALL_EXIT_GROUP = 231,
    CALL_OPENAT = 257,
    CALL_MKDIRAT = 258,
    CALL_UNLINKAT = 263,
    CALL_PPOLL = 271,
    CALL_DUP3 = 292,
    CALL_PIPE2 = 293,
    CALL_PRLIMIT64 = 302,
    CALL_RENAMEAT2 = 316,
    CALL_GETRANDOM = 318,
    CALL_STATX = 332,
};

static inline uint32_t machine_open_flags(uint32_t flags) {
    return flags;
}

#define MACHINE_VDSO_PREFIX "__vdso_"

typedef struct {
    uintptr_t handler;
    unsigned long flags;
    void (*restorer)(void);
    uint64_t mask;
} MachineSignalAction;

void moss_machine_return_from_signal(void);

static inline MachineSignalAction machine_signal_action(uintptr_t handler, unsigned long flags) {
    enum { HAS_RESTORER = 0x4000000 };
    return (MachineSignalAction){handler, flags | HAS_RESTORER, moss_machine_return_from_signal, 0};
}

static inline long machine_call(long number, LinuxArguments arguments) {
    register long fourth __asm__("r10") = arguments.d;
    register long fifth __asm__("r8") = arguments.e;
    register long sixth __asm__("r9") = arguments.f;
    __asm__ volatile("syscall"
                     : "+a"(number)
                     : "D"(arguments.a), "S"(arguments.b), "d"(arguments.c), "r"(fourth),
                       "r"(fifth), "r"(sixth)
                     : "rcx", "r11", "memory");
    return number;
}

#endif
