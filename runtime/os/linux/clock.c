// Time and chance on Linux.
#include "runtime/os/linux/linux.h"

enum { NANOSECONDS_PER_SECOND = 1000000000 };

typedef struct {
    int64_t seconds;
    int64_t nanoseconds;
} Time;

typedef int (*ClockReader)(OsClock clock, Time *time);

static int ask_kernel(OsClock clock, Time *time) {
    return (int)LINUX_CALL(CLOCK_GETTIME, clock, (long)time);
}

// The vDSO's function reads the clock without entering the kernel.
static ClockReader find_clock_reader(void) {
    uintptr_t found = moss_linux_find_in_vdso(MACHINE_VDSO_PREFIX "clock_gettime");
    return found != 0 ? (ClockReader)found : ask_kernel; // NOLINT(performance-no-int-to-ptr)
}

int64_t moss_os_nanoseconds(OsClock clock) {
    static ClockReader read_clock;
    if (read_clock == NULL) read_clock = find_clock_reader();
    Time time = {0};
    read_clock(clock, &time);
    return (time.seconds * NANOSECONDS_PER_SECOND) + time.nanoseconds;
}

void moss_os_sleep(int64_t nanoseconds) {
    Time left = {nanoseconds / NANOSECONDS_PER_SECOND, nanoseconds % NANOSECONDS_PER_SECOND};
    LINUX_CALL_PATIENTLY(NANOSLEEP, (long)&left, (long)&left);
}

// Where a sandbox refuses the call, the time still makes runs differ.
uint64_t moss_os_random(void) {
    Time time = {0};
    ask_kernel(OS_CLOCK_WALL, &time);
    uint64_t value = ((uint64_t)time.seconds * NANOSECONDS_PER_SECOND) + (uint64_t)time.nanoseconds;
    LINUX_CALL_PATIENTLY(GETRANDOM, (long)&value, sizeof value);
    return value;
}
