// Small programs that use the runtime as generated code does. One executable holds them all, and
// its first argument picks one. program_test.c says what each must print.
#ifndef MOSS_TEST_UNIT_RUNTIME_SAMPLES_SAMPLE_H
#define MOSS_TEST_UNIT_RUNTIME_SAMPLES_SAMPLE_H

#include "runtime/list.h"
#include "runtime/services.h"

#define TEXT(literal) (&(MossList){.items = (literal), .length = sizeof(literal) - 1})
#define SITE(file, line, column)                                                                   \
    (((((MossSite)(file) << MOSS_SITE_LINE_BITS) | (line)) << MOSS_SITE_COLUMN_BITS) | (column))

enum { STDIN, STDOUT, STDERR };

typedef struct {
    const char *name;
    void (*run)(void);
} Sample;

// Each list ends with an empty entry.
extern const Sample ending_samples[];
extern const Sample memory_samples[];
extern const Sample stream_samples[];
extern const Sample c_samples[];

// These write to standard output, with a space after.
void show_text(const MossList *text);
void show_number(int64_t number);

void release_text(MossList text);

#endif
