// Buffers what the program writes, and keeps it in order with everything else that can be seen.
#include "runtime/heap/heap.h"
#include "runtime/io/stream.h"
#include "runtime/services.h"

enum { EARLY_WRITES = 1000, UNREAD_MESSAGE_LIMIT = 100 };

static Stream *writers;
static bool host_may_hold_output;

// What ends in a system call gains nothing from being copied into its callers.
#define SLOW __attribute__((cold, noinline))

SLOW static void send(Stream *stream, const char *bytes, size_t length) {
    while (length > 0) {
        int64_t sent = moss_os_write(stream->descriptor, bytes, length);
        if (sent <= 0) {
            stream->error = sent < 0 ? (int32_t)sent : OS_DEVICE_FAILED;
            return;
        }
        bytes += sent;
        length -= (size_t)sent;
    }
}

static void send_buffer(Stream *stream) {
    send(stream, stream->output, stream->output_length);
    stream->output_length = 0;
}

static void drain_host(void) {
    if (!host_may_hold_output) return;
    host_may_hold_output = false;
    int32_t error = moss_host_flush();
    if (error < 0) moss_streams.by_descriptor[OS_STDOUT]->error = error;
}

static void drain_writers(void) {
    for (; writers != NULL; writers = writers->next_writer) {
        send_buffer(writers);
        writers->is_writing = false;
    }
}

SLOW void moss_streams_drain(void) {
    drain_host();
    drain_writers();
}

static void end_if_unread(void) {
    bool is_unread = moss_streams.by_descriptor[OS_STDOUT]->error == OS_BROKEN_PIPE;
    if (is_unread && !moss_invocation.is_guest) moss_rt_exit(0);
}

SLOW void moss_streams_flush(void) {
    moss_streams_drain();
    end_if_unread();
}

// C's own buffer is left alone, so a run of C calls costs no system call. Its failures are ours
// to notice, since a closed pipe raises no signal that would end the program.
void moss_rt_before_c(void) {
    int32_t error = moss_host_output_error();
    if (error < 0) moss_streams.by_descriptor[OS_STDOUT]->error = error;
    drain_writers();
    end_if_unread();
    host_may_hold_output = true;
}

SLOW static void start_writing(Stream *stream) {
    drain_host();
    if (stream->output == NULL) stream->output = moss_block_allocate(STREAM_BUFFER_SIZE);

    // Writing goes on from what the program has read, not from what we have read ahead.
    stream_give_back(stream);
    stream->is_writing = true;
    stream->next_writer = writers;
    writers = stream;
}

void moss_stream_append(Stream *stream, const char *bytes, size_t length) {
    if (length == 0) return;
    if (!stream->is_writing) start_writing(stream);
    if (length > STREAM_BUFFER_SIZE - stream->output_length) send_buffer(stream);
    if (length > STREAM_BUFFER_SIZE) {
        send(stream, bytes, length);
        return;
    }
    __builtin_memcpy(stream->output + stream->output_length, bytes, length);
    stream->output_length += length;
}

// Messages that nobody reads are dropped, so that a failing program still reaches its own status.
// One that keeps writing them might never end, and is stopped as SIGPIPE would stop it.
static void drop_message(void) {
    static int count;
    if (moss_invocation.is_guest) return;
    if (++count > UNREAD_MESSAGE_LIMIT) moss_rt_exit(MOSS_STATUS_BROKEN_PIPE);
}

// What came after a failed write is dropped with it, or the exit would report the failure again.
SLOW static int32_t take_error(Stream *stream) {
    int32_t error = stream->error;
    if (stream->descriptor == OS_STDOUT) {
        end_if_unread();
    } else if (stream_lost_its_reader(stream)) {
        drop_message();
        error = 0;
    }
    stream->error = 0;
    stream->output_length = 0;
    return error;
}

// A trap loses what is buffered unless the host reports it to us. Sending the first writes at once
// costs a millisecond or two, and saves all the output of a program that prints little.
static bool is_early(void) {
    static int count;
    if (!OS_MAY_TRAP || count == EARLY_WRITES) return false;
    count++;
    return true;
}

static bool is_due(const Stream *stream, const MossList *text, bool ends_line) {
    if (stream->flush_rule != FLUSH_EACH_LINE) return stream->flush_rule == FLUSH_EACH_WRITE;
    return ends_line || moss_rt_str_find_byte(text, '\n', 0) >= 0;
}

static int32_t write_to(Stream *stream, const MossList *text, bool ends_line) {
    if (stream->flush_rule == FLUSH_EACH_WRITE) moss_streams_drain();
    moss_stream_append(stream, text->items, (size_t)text->length);
    if (ends_line) moss_stream_append(stream, "\n", 1);
    if (is_due(stream, text, ends_line)) moss_streams_drain();
    int32_t error = stream->error == 0 ? 0 : take_error(stream);
    if (is_early()) moss_streams_drain();
    return error;
}

int32_t moss_rt_write(int64_t stream, const MossList *text, uint8_t ends_line) {
    Stream *found = moss_stream_find(stream);
    if (found == NULL) return STREAM_IS_CLOSED;
    return found->is_read_only ? OS_BAD_DESCRIPTOR : write_to(found, text, ends_line);
}

int32_t moss_rt_print(uint8_t is_error, const MossList *text, uint8_t ends_line) {
    Stream *stream = moss_streams.by_descriptor[is_error ? OS_STDERR : OS_STDOUT];
    return stream->is_open ? write_to(stream, text, ends_line) : STREAM_IS_CLOSED;
}

int32_t moss_rt_flush(int64_t stream) {
    Stream *found = moss_stream_find(stream);
    if (found == NULL) return STREAM_IS_CLOSED;
    moss_streams_drain();
    return found->error == 0 ? 0 : take_error(found);
}

int64_t moss_rt_puts(int64_t stream, const MossList *text) {
    int32_t error = moss_rt_write(stream, text, false);
    if (error == 0 && stream != OS_STDOUT) error = moss_rt_flush(stream);
    return error < 0 ? error : text->length;
}
