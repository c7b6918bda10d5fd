// Builds a message piece by piece in the buffer of standard error.
#include "runtime/report.h"

#include "runtime/io/stream.h"
#include "runtime/shared/call_table.h"
#include "runtime/shared/word.h"

static MossSite reported_site;

void moss_report_bytes(const char *bytes, size_t length) {
    moss_stream_append(moss_streams.by_descriptor[OS_STDERR], bytes, length);
}

void moss_report_text(const char *text) {
    moss_report_bytes(text, __builtin_strlen(text));
}

// Spelling the digits here keeps the kernel's faster routine out of programs that print no number.
void moss_report_number(int64_t value, bool is_unsigned) {
    char text[sizeof "-9223372036854775808"];
    size_t start = sizeof text;
    uint64_t magnitude = is_unsigned ? (uint64_t)value : word_magnitude(value);
    do {
        text[--start] = (char)('0' + (magnitude % 10));
        magnitude /= 10;
    } while (magnitude > 0);
    if (!is_unsigned && value < 0) text[--start] = '-';
    moss_report_bytes(text + start, sizeof text - start);
}

static void report_position_part(MossSite bits, int width) {
    moss_report_text(":");
    moss_report_number((int64_t)(bits & (((MossSite)1 << width) - 1)), false);
}

void moss_report_begin(MossSite site, const char *label) {
    reported_site = site;
    moss_streams_drain();
    moss_report_text(moss_program.files[site >> (MOSS_SITE_LINE_BITS + MOSS_SITE_COLUMN_BITS)]);
    report_position_part(site >> MOSS_SITE_COLUMN_BITS, MOSS_SITE_LINE_BITS);
    report_position_part(site, MOSS_SITE_COLUMN_BITS);
    moss_report_text(": ");
    moss_report_text(label);
    moss_report_text(": ");
}

void moss_report_end(int32_t status) {
    moss_report_text("\n");
    const MossBacktrace *backtrace = moss_program.backtrace;
    if (backtrace != NULL) backtrace->print(backtrace, reported_site);
    moss_rt_exit(status);
}
