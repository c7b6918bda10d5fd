// All that the runtime asks of a platform. A failure is one of Linux's error numbers, negated, and
// flags have their values on x86-64 Linux; other platforms translate. No signal cuts a call short.
#ifndef MOSS_RUNTIME_OS_OS_H
#define MOSS_RUNTIME_OS_OS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    OS_NO_ENTRY = -2,
    OS_INTERRUPTED = -4,
    OS_DEVICE_FAILED = -5,
    OS_BAD_DESCRIPTOR = -9,
    OS_WOULD_BLOCK = -11,
    OS_PERMISSION_DENIED = -13,
    OS_NO_DEVICE = -19,
    OS_NOT_A_FOLDER = -20,
    OS_IS_A_FOLDER = -21,
    OS_INVALID_ARGUMENT = -22,
    OS_FILE_TOO_LARGE = -27,
    OS_NO_SPACE = -28,
    OS_BROKEN_PIPE = -32,
    OS_NAME_TOO_LONG = -36,
    OS_NOT_SUPPORTED = -38,
    OS_TOO_MANY_LINKS = -40,
    OS_TIMED_OUT = -110,
    OS_STALE_HANDLE = -116,
    OS_QUOTA_EXCEEDED = -122,
};

enum { OS_STDIN, OS_STDOUT, OS_STDERR, OS_STANDARD_STREAMS };
enum { OS_PATH_SIZE = 4096 };

enum {
    OS_READ_ONLY = 0,
    OS_WRITE_ONLY = 01,
    OS_ACCESS_MASK = 03,
    OS_CREATE = 0100,
    OS_EXCLUSIVE = 0200,
    OS_TRUNCATE = 01000,
    OS_APPEND = 02000,
    OS_NO_WAITING = 04000,
    OS_SYNC_DATA = 010000,
    OS_ONLY_FOLDER = 0200000,
    OS_NO_FOLLOWING = 0400000,
    OS_SYNC_ALL = 04000000,
};

// Whether a stack overflow can end the program without `on_fault` hearing of it.
#if defined(__wasm__)
enum { OS_MAY_TRAP = true };
#else
enum { OS_MAY_TRAP = false };
#endif

typedef enum { OS_KIND_FILE, OS_KIND_FOLDER, OS_KIND_OTHER } OsKind;
typedef enum { OS_CLOCK_WALL, OS_CLOCK_MONOTONIC } OsClock;

// Runs `body`, which never returns, on a large stack. `on_fault` hears of a bad memory access, and
// the process dies if it returns. This call itself returns only if there is no room for a stack.
void moss_os_run(void (*body)(void), void (*on_fault)(bool is_stack_overflow));
_Noreturn void moss_os_exit(int32_t status);

// For backtraces, which WASI has none of. The address is zero unless the stack has overflowed.
uintptr_t moss_os_overflow_address(void);
bool moss_os_is_readable(uintptr_t address); // Of an aligned word.

// New memory is aligned to 4 KB and need not be zero. `map` and `remap`, which only grows, give
// NULL when memory has run out. A mapping may be cut at any address that is a multiple of the
// grain, and each piece remapped or unmapped by itself.
enum { OS_MAPPING_GRAIN = 64 << 10, OS_HUGE_PAGE_SIZE = 2 << 20 };
void *moss_os_map(size_t size);
void *moss_os_remap(void *memory, size_t old_size, size_t new_size);
void moss_os_unmap(void *memory, size_t size);

// Reading and writing wait until they can move something, and return how much that was.
int64_t moss_os_read(int32_t descriptor, char *bytes, size_t length);
int64_t moss_os_write(int32_t descriptor, const char *bytes, size_t length);
int32_t moss_os_open(const char *path, uint32_t flags, uint32_t mode);
int32_t moss_os_close(int32_t descriptor);
bool moss_os_seek_back(int32_t descriptor, size_t distance);
bool moss_os_is_terminal(int32_t descriptor);

// These give an OsKind, and follow links.
int32_t moss_os_inspect(const char *path, int64_t *size);
int32_t moss_os_inspect_descriptor(int32_t descriptor, int64_t *size);

int32_t moss_os_remove_file(const char *path);
int32_t moss_os_rename(const char *from, const char *to);
int32_t moss_os_make_folder(const char *path);
int32_t moss_os_remove_folder(const char *path);
int32_t moss_os_current_folder(char path[OS_PATH_SIZE]);

// Calls `visit` with each name in an open folder. `.` and `..` may be among them.
typedef void (*OsNameVisitor)(void *context, const char *name);
int32_t moss_os_visit_folder(int32_t folder, OsNameVisitor visit, void *context);

typedef struct {
    char **arguments;
    char **environment;
    const char *search_path; // Folders with `:` between them, for a name with no `/`.
} OsCommand;

// Starts a program and gives its process. Unless `output` is NULL, it gets a descriptor that reads
// the program's standard output. `wait` gives the exit status, or 128 plus a fatal signal. It
// must come before the next `spawn`.
int32_t moss_os_spawn(const OsCommand *command, int32_t *output);
int32_t moss_os_wait(int32_t process);

int64_t moss_os_nanoseconds(OsClock clock);
void moss_os_sleep(int64_t nanoseconds);
uint64_t moss_os_random(void);

#endif
