// The wording of each kind of panic.
#include "runtime/program.h"
#include "runtime/report.h"

static const char *const panic_messages[] = {
    [MOSS_PANIC_DIVISION_BY_ZERO] = "division by zero",
    [MOSS_PANIC_OVERFLOW] = "integer overflow",
    [MOSS_PANIC_NEGATIVE_SHIFT] = "negative shift count",
};

void moss_panic(const char *message, MossSite site) {
    moss_report_begin(site, "panic");
    moss_report_text(message);
    moss_report_end(MOSS_STATUS_PANIC);
}

void moss_out_of_memory(void) {
    moss_panic("out of memory", moss_program.main_site);
}

void moss_rt_panic(const MossList *message, MossSite site) {
    moss_report_begin(site, "panic");
    moss_report_bytes(message->items, (size_t)message->length);
    moss_report_end(MOSS_STATUS_PANIC);
}

void moss_rt_panic_arithmetic(uint32_t kind, MossSite site) {
    moss_panic(panic_messages[kind], site);
}

static _Noreturn void end_out_of_bounds(int64_t length) {
    moss_report_text(" is out of bounds for length ");
    moss_report_number(length, false);
    moss_report_end(MOSS_STATUS_PANIC);
}

void moss_rt_panic_index(int64_t index, int64_t length, uint32_t unsigned_flags, MossSite site) {
    moss_report_begin(site, "panic");
    moss_report_text("index ");
    moss_report_number(index, unsigned_flags & MOSS_FIRST_IS_UNSIGNED);
    end_out_of_bounds(length);
}

void moss_rt_panic_slice(int64_t low, int64_t high, uint32_t is_inclusive, int64_t length,
                         uint32_t unsigned_flags, MossSite site) {
    moss_report_begin(site, "panic");
    moss_report_text("slice ");
    moss_report_number(low, unsigned_flags & MOSS_FIRST_IS_UNSIGNED);
    moss_report_text(is_inclusive ? "..=" : "..<");
    moss_report_number(high, unsigned_flags & MOSS_SECOND_IS_UNSIGNED);
    end_out_of_bounds(length);
}
