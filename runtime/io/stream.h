// Buffered descriptors. Whatever could show that output is being held back (a read, a look at the
// file system, another program, a call of C) flushes every stream first.
#ifndef MOSS_RUNTIME_IO_STREAM_H
#define MOSS_RUNTIME_IO_STREAM_H

#include "runtime/abi.h"
#include "runtime/os/os.h"

enum { STREAM_BUFFER_SIZE = 64 << 10, STREAM_GENERATION_SHIFT = 32 };

// Our own error, above all of the system's. stdlib/errno.ms knows it too.
enum { STREAM_IS_CLOSED = -4096 };

typedef enum { FLUSH_WHEN_FULL, FLUSH_EACH_LINE, FLUSH_EACH_WRITE } FlushRule;

// A descriptor keeps its stream for good, and the generation tells its files apart.
typedef struct Stream {
    int32_t descriptor;
    int32_t generation;
    int32_t error;          // A failed write that the program has not been told of.
    int32_t reported_error; // The last that standard error has been told of.
    FlushRule flush_rule;
    bool is_open;
    bool is_read_only;
    bool is_writing; // It is on the list of writers, and has an output buffer.
    bool is_private; // We opened it, so no other program reads on from where we stop.
    bool was_given_back;
    struct Stream *next_writer;
    // Seeks back over the unread bytes. Reading sets it, so other programs do without its code.
    void (*give_back)(struct Stream *stream);
    const char *name;
    char *output;
    size_t output_length;
    char *input;
    size_t input_capacity;
    size_t input_start; // The unread bytes lie from here up to `input_end`.
    size_t input_end;
} Stream;

typedef struct {
    Stream **by_descriptor; // NULL for those never used.
    size_t capacity;
} StreamTable;

extern StreamTable moss_streams;

// The table, in table.c. `find` gives NULL for a descriptor or a handle that is closed.
void moss_streams_start(void);
Stream *moss_stream_find(int64_t handle);
void moss_stream_open(int32_t descriptor, const char *path, bool is_read_only);

// Output, in output.c. Failures are left in `error`. `flush` is `drain`, and then a quiet end to
// the program if nobody reads its standard output any more.
void moss_stream_append(Stream *stream, const char *bytes, size_t length);
void moss_streams_drain(void);
void moss_streams_flush(void);

// Input, in input.c. `read_to_end` appends all that a descriptor has left, and returns zero or an
// error. `hand_on` gives back what was read ahead wherever somebody else may read next.
int32_t moss_read_to_end(MossList *text, int32_t descriptor);
void moss_streams_hand_on(void);

// Leaves a seekable input just after the last byte that the program has used.
static inline void stream_give_back(Stream *stream) {
    if (stream->give_back != NULL) stream->give_back(stream);
}

static inline bool stream_lost_its_reader(const Stream *stream) {
    return stream->error == OS_BROKEN_PIPE && stream->descriptor < OS_STANDARD_STREAMS;
}

#endif
