// Keeps a stream for each open descriptor, and refuses the handles of files that have been closed.
#include "runtime/heap/heap.h"
#include "runtime/io/stream.h"
#include "runtime/services.h"

StreamTable moss_streams;

// These need no heap, so that running out of memory can still be reported.
static Stream standard_streams[OS_STANDARD_STREAMS];
static Stream *first_table[OS_STANDARD_STREAMS];
static char stdout_buffer[STREAM_BUFFER_SIZE];
static char stderr_buffer[STREAM_BUFFER_SIZE];

static void start_standard(int32_t descriptor, const char *name, char *output, FlushRule rule) {
    Stream *stream = &standard_streams[descriptor];
    stream->descriptor = descriptor;
    stream->is_open = true;
    stream->name = name;
    stream->output = output;
    stream->flush_rule = rule;
    first_table[descriptor] = stream;
}

void moss_streams_start(void) {
    FlushRule rule = moss_os_is_terminal(OS_STDOUT) ? FLUSH_EACH_LINE : FLUSH_WHEN_FULL;
    start_standard(OS_STDIN, "standard input", NULL, FLUSH_EACH_WRITE);
    start_standard(OS_STDOUT, "standard output", stdout_buffer, rule);
    start_standard(OS_STDERR, "standard error", stderr_buffer, FLUSH_EACH_WRITE);
    moss_streams = (StreamTable){first_table, OS_STANDARD_STREAMS};
}

static void *allocate_zeroed(size_t size) {
    return __builtin_memset(moss_block_allocate(size), 0, size);
}

static void grow_table(size_t capacity) {
    StreamTable old = moss_streams;
    Stream **table = allocate_zeroed(heap_size_of(capacity, sizeof(Stream *)));
    __builtin_memcpy(table, old.by_descriptor, old.capacity * sizeof(Stream *));
    moss_streams = (StreamTable){table, capacity};
    if (old.by_descriptor != first_table) moss_block_free(old.by_descriptor);
}

static Stream *open_stream(int32_t descriptor, const char *name) {
    if ((size_t)descriptor >= moss_streams.capacity) grow_table(2 * (size_t)descriptor);
    Stream **slot = &moss_streams.by_descriptor[descriptor];
    if (*slot == NULL) *slot = allocate_zeroed(sizeof(Stream));

    size_t name_size = __builtin_strlen(name) + 1;
    **slot = (Stream){
        .descriptor = descriptor,
        .generation = ((*slot)->generation % INT32_MAX) + 1,
        .is_open = true,
        .name = __builtin_memcpy(moss_block_allocate(name_size), name, name_size),
    };
    return *slot;
}

void moss_stream_open(int32_t descriptor, const char *path, bool is_read_only) {
    Stream *stream = open_stream(descriptor, path);
    stream->is_read_only = is_read_only;
    stream->is_private = true;
}

// Takes on a descriptor that was inherited, or that C code opened.
__attribute__((cold, noinline)) static Stream *adopt(int64_t descriptor) {
    int64_t size;
    if (descriptor < OS_STANDARD_STREAMS || descriptor > INT32_MAX) return NULL;
    if (moss_os_inspect_descriptor((int32_t)descriptor, &size) < 0) return NULL;
    return open_stream((int32_t)descriptor, "a file");
}

Stream *moss_stream_find(int64_t handle) {
    uint32_t descriptor = (uint32_t)handle;
    int64_t generation = handle >> STREAM_GENERATION_SHIFT;
    Stream *stream =
        descriptor < moss_streams.capacity ? moss_streams.by_descriptor[descriptor] : NULL;
    if (stream == NULL || !stream->is_open) return adopt(handle);
    return generation == 0 || generation == stream->generation ? stream : NULL;
}

int64_t moss_rt_handle(int64_t stream) {
    const Stream *found = moss_stream_find(stream);
    if (found == NULL) return STREAM_IS_CLOSED;
    return ((int64_t)found->generation << STREAM_GENERATION_SHIFT) | found->descriptor;
}

int32_t moss_rt_close(int64_t stream) {
    Stream *found = moss_stream_find(stream);
    if (found == NULL) return STREAM_IS_CLOSED;
    int32_t flushed = moss_rt_flush(stream);
    if (!found->is_private) stream_give_back(found);
    int32_t closed = moss_os_close(found->descriptor);
    found->is_open = false;
    found->give_back = NULL;
    if (found->descriptor != OS_STDIN) moss_block_free(found->input);
    if (found->descriptor >= OS_STANDARD_STREAMS) {
        moss_block_free(found->output);
        moss_block_free((char *)found->name);
    }
    return flushed < 0 ? flushed : closed;
}
