// Time, waiting and chance under WASI.
#include "runtime/os/wasi/wasi.h"

int64_t moss_os_nanoseconds(OsClock clock) {
    int64_t nanoseconds = 0;
    wasi_clock_time_get(clock, 1, &nanoseconds);
    return nanoseconds;
}

bool moss_wasi_await(WasiEventKind kind, int32_t source, int64_t timeout) {
    WasiSubscription wanted = {.kind = (uint8_t)kind, .source = source, .timeout = timeout};
    WasiEvent seen = {0};
    size_t count;
    return wasi_poll_oneoff(&wanted, &seen, 1, &count) == 0 && seen.error == 0;
}

// A host may wake us early: node rounds down to whole milliseconds.
void moss_os_sleep(int64_t nanoseconds) {
    int64_t start = moss_os_nanoseconds(OS_CLOCK_MONOTONIC);
    int64_t left = nanoseconds;
    while (left > 0 && moss_wasi_await(WASI_EVENT_CLOCK, OS_CLOCK_MONOTONIC, left)) {
        left = nanoseconds - (moss_os_nanoseconds(OS_CLOCK_MONOTONIC) - start);
    }
}

uint64_t moss_os_random(void) {
    uint64_t value;
    if (wasi_random_get(&value, sizeof value) == 0) return value;
    return (uint64_t)moss_os_nanoseconds(OS_CLOCK_WALL);
}
