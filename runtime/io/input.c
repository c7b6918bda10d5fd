// Reads lines and whole files. A stream's buffer grows only as far as its longest line.
#include "runtime/heap/heap.h"
#include "runtime/io/stream.h"
#include "runtime/list.h"
#include "runtime/services.h"

enum { LEAST_READ_SIZE = 4096, CRLF_SIZE = 2 };

static MossList unread_input(const Stream *stream) {
    if (stream->input == NULL) return (MossList){0};
    return (MossList){
        .items = stream->input + stream->input_start,
        .length = (int64_t)(stream->input_end - stream->input_start),
    };
}

// A program lends its standard input to the libraries that it calls, and they have another heap.
// So that stream's buffer is a mapping of its own.
static char *grow_input(const Stream *stream, size_t capacity) {
    size_t used = stream->input_capacity;
    if (stream->descriptor != OS_STDIN) return moss_block_grow(stream->input, capacity, used);
    char *grown = used == 0 ? moss_os_map(capacity) : moss_os_remap(stream->input, used, capacity);
    if (grown == NULL) moss_out_of_memory();
    return grown;
}

static void make_room(Stream *stream) {
    size_t unread = stream->input_end - stream->input_start;
    if (stream->input_start > 0) {
        __builtin_memmove(stream->input, stream->input + stream->input_start, unread);
        stream->input_start = 0;
        stream->input_end = unread;
    }
    if (unread < stream->input_capacity) return;
    size_t capacity = unread == 0 ? STREAM_BUFFER_SIZE : heap_size_of(unread, 2);
    stream->input = grow_input(stream, capacity);
    stream->input_capacity = capacity;
}

static void give_back(Stream *stream) {
    size_t unread = stream->input_end - stream->input_start;
    stream->give_back = NULL;
    if (unread == 0 || !moss_os_seek_back(stream->descriptor, unread)) return;
    stream->input_end = stream->input_start;
    stream->was_given_back = true;
}

void moss_streams_hand_on(void) {
    for (size_t i = 0; i < moss_streams.capacity; i++) {
        Stream *stream = moss_streams.by_descriptor[i];
        if (stream != NULL && !stream->is_private) stream_give_back(stream);
    }
}

// Returns zero, MOSS_END_OF_INPUT or an error.
static int32_t read_more(Stream *stream) {
    moss_streams_flush();
    make_room(stream);
    size_t room = stream->input_capacity - stream->input_end;
    // A stream that is given back after every line would read a whole buffer for each.
    if (stream->was_given_back && room > LEAST_READ_SIZE) room = LEAST_READ_SIZE;
    stream->was_given_back = false;
    stream->give_back = give_back;
    int64_t count = moss_os_read(stream->descriptor, stream->input + stream->input_end, room);
    if (count <= 0) return count == 0 ? MOSS_END_OF_INPUT : (int32_t)count;
    stream->input_end += (size_t)count;
    return 0;
}

// Reads until the buffer has a newline, or enough to show that the line is longer than `max`, or
// all that there is. Returns where the newline is, or -1.
static int64_t await_newline(Stream *stream, int64_t max, int32_t *status) {
    for (int64_t searched = 0; *status == 0; *status = read_more(stream)) {
        MossList unread = unread_input(stream);
        bool is_enough = unread.length - CRLF_SIZE >= max;
        if (is_enough) unread.length = max + CRLF_SIZE;
        int64_t newline = moss_rt_str_find_byte(&unread, '\n', searched);
        if (newline >= 0 || is_enough) return newline;
        searched = unread.length;
    }
    return -1;
}

// The rest of a line that is too long stays for the next call.
static void take_line(MossList *line, Stream *stream, int64_t max, int64_t newline) {
    MossList unread = unread_input(stream);
    int64_t length = newline >= 0 ? newline : unread.length;
    int64_t taken = newline >= 0 ? newline + 1 : length;
    if (newline > 0 && stream->input[stream->input_start + (size_t)newline - 1] == '\r') length--;
    if (length > max) length = taken = max;
    moss_str_new(line, unread.items, (size_t)length);
    stream->input_start += (size_t)taken;
}

void moss_rt_read_line(MossList *line, int64_t stream, int64_t max, int32_t *status) {
    Stream *found = moss_stream_find(stream);
    *line = (MossList){0};
    *status = found == NULL ? STREAM_IS_CLOSED : 0;
    if (found == NULL) return;
    if (max < 0) max = 0;
    int64_t newline = await_newline(found, max, status);
    if (*status < 0 || found->input_start == found->input_end) return;
    *status = 0;
    take_line(line, found, max, newline);
}

// Waits only if nothing is buffered.
void moss_rt_read(MossList *text, int64_t stream, int64_t max, int32_t *status) {
    Stream *found = moss_stream_find(stream);
    *text = (MossList){0};
    *status = found == NULL ? STREAM_IS_CLOSED : 0;
    if (found == NULL || max <= 0) return;
    if (found->input_start == found->input_end) *status = read_more(found);
    MossList unread = unread_input(found);
    size_t length = (size_t)(unread.length < max ? unread.length : max);
    moss_str_new(text, unread.items, length);
    found->input_start += length;
}

// Some files of /proc have no size, and give their contents only to a first read that is large
// enough. Reading the start through a buffer allows that, and still leaves a short text small.
// Returns the count of the last read.
static int64_t read_start(MossList *text, int32_t descriptor) {
    char *buffer = moss_block_allocate(STREAM_BUFFER_SIZE);
    int64_t count;
    do {
        count = moss_os_read(descriptor, buffer, STREAM_BUFFER_SIZE);
        if (count > 0) str_append(text, buffer, (size_t)count);
    } while (count > 0 && text->length < STREAM_BUFFER_SIZE);
    moss_block_free(buffer);
    return count;
}

int32_t moss_read_to_end(MossList *text, int32_t descriptor) {
    int64_t size = 0;
    bool has_size = moss_os_inspect_descriptor(descriptor, &size) == OS_KIND_FILE && size > 0;
    // With a byte to spare, a file of the expected size is found to end without growing.
    if (has_size) str_reserve(text, heap_size_of((uint64_t)size + 1, 1));
    // A packet that does not fit the read is cut short or refused.
    size_t least_room = has_size ? 1 : LEAST_READ_SIZE;
    int64_t count = has_size ? size : read_start(text, descriptor);
    while (count > 0) {
        if (str_room(text) < least_room) str_reserve(text, LEAST_READ_SIZE);
        count = moss_os_read(descriptor, text->items + text->length, str_room(text));
        if (count > 0) text->length += count;
    }
    return (int32_t)count;
}

void moss_rt_read_all(MossList *text, int64_t stream, int32_t *status) {
    Stream *found = moss_stream_find(stream);
    *text = (MossList){0};
    *status = STREAM_IS_CLOSED;
    if (found == NULL) return;
    moss_streams_flush();
    MossList unread = unread_input(found);
    moss_rt_list_append(text, &unread, &moss_byte_type);
    found->input_start = found->input_end;
    *status = moss_read_to_end(text, found->descriptor);
}
