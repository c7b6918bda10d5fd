// Time and chance on Linux.
#include "runtime/os/linux/linux.h"

enum { NANOSECONDS_PER_SECOND = 1000000000 };

typedef struct {
    int64_t seconds;
    int64_t nanoseconds;
} Time;

int64_t moss_os_nanoseconds(OsClock clock) {
    Time time = {0};
    LINUX_CALL(CLOCK_GETTIME, clock, (long)&time);
    return (time.seconds * NANOSECONDS_PER_SECOND) + time.nanoseconds;
}

void moss_os_sleep(int64_t nanoseconds) {
    Time left = {nanoseconds / NANOSECONDS_PER_SECOND, nanoseconds % NANOSECONDS_PER_SECOND};
    LINUX_CALL_PATIENTLY(NANOSLEEP, (long)&left, (long)&left);
}

// Where a sandbox refuses the call, the time still makes runs differ.
uint64_t moss_os_random(void) {
    uint64_t value = (uint64_t)moss_os_nanoseconds(OS_CLOCK_WALL);
    LINUX_CALL_PATIENTLY(GETRANDOM, (long)&value, sizeof value);
    return value;
}
