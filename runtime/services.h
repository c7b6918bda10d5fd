// The effects that stdlib/rt.ms declares, where each is described. They follow the calling rules of
// abi.h. A negative result or status is one of Linux's error numbers, negated, on every target.
#ifndef MOSS_RUNTIME_SERVICES_H
#define MOSS_RUNTIME_SERVICES_H

#include "runtime/abi.h"

// A `stream` is a descriptor, or a handle: that descriptor only until it is closed.
int32_t moss_rt_open(const MossList *path, int64_t flags, int64_t mode);
int64_t moss_rt_handle(int64_t stream);
int32_t moss_rt_close(int64_t stream);

int64_t moss_rt_puts(int64_t stream, const MossList *text);
int32_t moss_rt_write(int64_t stream, const MossList *text, uint8_t ends_line);
int32_t moss_rt_print(uint8_t is_error, const MossList *text, uint8_t ends_line);
int32_t moss_rt_flush(int64_t stream);

enum { MOSS_END_OF_INPUT = 1 };
void moss_rt_read_line(MossList *line, int64_t stream, int64_t max, int32_t *status);
void moss_rt_read(MossList *text, int64_t stream, int64_t max, int32_t *status);
void moss_rt_read_all(MossList *text, int64_t stream, int32_t *status);

int32_t moss_rt_unlink(const MossList *path);
int32_t moss_rt_rename(const MossList *from, const MossList *to);
int32_t moss_rt_inspect(const MossList *path, int64_t *size);
int32_t moss_rt_make_folder(const MossList *path);
int32_t moss_rt_remove_folder(const MossList *path);
void moss_rt_list_folder(MossList *names, const MossList *path, int32_t *status);
void moss_rt_current_folder(MossList *path, int32_t *status);

int64_t moss_rt_argument_count(void);
void moss_rt_argument(MossList *argument, int64_t index);
void moss_rt_environment(MossList *value, const MossList *name, uint8_t *is_set);
void moss_rt_run(MossList *output, const MossList *arguments, uint8_t captures, int32_t *status);

int64_t moss_rt_wall_clock(void);
int64_t moss_rt_monotonic_clock(void);
void moss_rt_sleep(int64_t nanoseconds);
uint64_t moss_rt_random_seed(void);

int64_t moss_rt_copied_items(void);
int64_t moss_rt_allocations(void);

#endif
