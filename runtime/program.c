// Runs the program's main, and ends the program without losing what it wrote.
#include "runtime/program.h"

#include "runtime/io/stream.h"
#include "runtime/report.h"

Invocation moss_invocation;

static const struct {
    int32_t error;
    char reason[24];
} write_failures[] = {
    {OS_DEVICE_FAILED, "input/output error"}, {OS_BAD_DESCRIPTOR, "bad file descriptor"},
    {OS_FILE_TOO_LARGE, "file too large"},    {OS_NO_SPACE, "no space left on device"},
    {OS_BROKEN_PIPE, "broken pipe"},          {OS_QUOTA_EXCEEDED, "disk quota exceeded"},
};

static void run_main(void) {
    moss_rt_finish(moss_program.main());
}

// Any other bad access comes from C code, and is left to kill the program where it happened.
static void on_fault(bool is_stack_overflow) {
    if (is_stack_overflow) moss_panic("stack overflow", moss_program.main_site);
    moss_streams_drain();
}

void moss_start(char **arguments, char **environment) {
    moss_invocation.arguments = arguments;
    moss_invocation.environment = environment;
    moss_streams_start();
    moss_os_run(run_main, on_fault);
    moss_out_of_memory();
}

static void report_reason(int32_t error) {
    for (size_t i = 0; i < sizeof write_failures / sizeof write_failures[0]; i++) {
        if (write_failures[i].error != error) continue;
        moss_report_text(write_failures[i].reason);
        return;
    }
    moss_report_text("system error ");
    moss_report_number(-error, false);
}

bool moss_report_lost_output(Stream *stream) {
    if (stream->error == 0 || stream_lost_its_reader(stream)) return false;
    if (stream->error == stream->reported_error) return true;
    stream->reported_error = stream->error;
    moss_report_text("error: cannot write to ");
    moss_report_text(stream->name);
    moss_report_text(": ");
    report_reason(stream->error);
    moss_report_text("\n");
    return true;
}

int32_t moss_shut_down(int32_t status) {
    moss_streams_drain();
    bool has_lost_output = false;
    for (size_t i = 0; i < moss_streams.capacity; i++) {
        Stream *stream = moss_streams.by_descriptor[i];
        if (stream == NULL) continue;
        stream_give_back(stream);
        has_lost_output |= moss_report_lost_output(stream);
    }
    moss_streams_drain();
    return has_lost_output && (uint8_t)status == 0 ? MOSS_STATUS_LOST_OUTPUT : status;
}

void moss_rt_exit(int32_t status) {
    moss_host_exit(moss_shut_down(status));
}

void moss_rt_finish(int32_t status) {
    if (moss_program.debug_heap) moss_program.debug_heap->check_leaks();
    moss_rt_exit(status);
}
