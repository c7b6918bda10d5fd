// The program's surroundings: its arguments and environment, other programs, and the clocks.
#include "runtime/heap/heap.h"
#include "runtime/io/stream.h"
#include "runtime/list.h"
#include "runtime/services.h"

int64_t moss_rt_argument_count(void) {
    static int64_t count;
    while (moss_invocation.arguments[count] != NULL) count++;
    return count;
}

void moss_rt_argument(MossList *argument, int64_t index) {
    bool exists = index >= 0 && index < moss_rt_argument_count();
    moss_rt_from_c_string(argument, exists ? moss_invocation.arguments[index] : NULL);
}

const char *moss_find_variable(const char *name, size_t length) {
    for (char **entry = moss_host_environment(); entry != NULL && *entry != NULL; entry++) {
        const char *text = *entry;
        size_t at = 0;
        while (at < length && text[at] == name[at] && text[at] != '=' && text[at] != '\0') at++;
        if (at == length && text[at] == '=') return text + at + 1;
    }
    return NULL;
}

void moss_rt_environment(MossList *value, const MossList *name, uint8_t *is_set) {
    const char *found = moss_find_variable(name->items, (size_t)name->length);
    *is_set = found != NULL;
    moss_rt_from_c_string(value, found);
}

// Makes C's form of an argument list in one block, or gives NULL if it has none.
static char **spell_arguments(const MossList *words, size_t count) {
    uint64_t size = (count + 1) * sizeof(char *);
    for (size_t i = 0; i < count; i++) {
        if (moss_rt_str_find_byte(&words[i], '\0', 0) >= 0) return NULL;
        size += (uint64_t)words[i].length + 1;
    }
    if (count == 0) return NULL;
    char **arguments = moss_block_allocate(heap_size_of(size, 1));
    char *text = (char *)(arguments + count + 1);
    for (size_t i = 0; i < count; i++) {
        arguments[i] = text;
        if (words[i].length > 0) __builtin_memcpy(text, words[i].items, (size_t)words[i].length);
        text += words[i].length;
        *text++ = '\0';
    }
    arguments[count] = NULL;
    return arguments;
}

static int32_t run_command(const OsCommand *command, MossList *output) {
    int32_t reader = 0;
    int32_t process = moss_os_spawn(command, output != NULL ? &reader : NULL);
    if (process < 0) return process;
    int32_t error = 0;
    if (output != NULL) {
        error = moss_read_to_end(output, reader);
        moss_os_close(reader);
    }
    int32_t status = moss_os_wait(process);
    return error < 0 ? error : status;
}

void moss_rt_run(MossList *output, const MossList *arguments, uint8_t captures, int32_t *status) {
    const char *search_path = moss_find_variable("PATH", sizeof "PATH" - 1);
    OsCommand command = {
        .arguments = spell_arguments((const MossList *)arguments->items, (size_t)arguments->length),
        .environment = moss_host_environment(),
        .search_path = search_path != NULL ? search_path : "/usr/local/bin:/usr/bin:/bin",
    };
    *output = (MossList){0};
    *status = OS_INVALID_ARGUMENT;
    if (command.arguments == NULL) return;
    moss_streams_flush();
    moss_streams_hand_on();
    *status = run_command(&command, captures ? output : NULL);
    moss_block_free(command.arguments);
}

int64_t moss_rt_wall_clock(void) {
    return moss_os_nanoseconds(OS_CLOCK_WALL);
}

int64_t moss_rt_monotonic_clock(void) {
    return moss_os_nanoseconds(OS_CLOCK_MONOTONIC);
}

void moss_rt_sleep(int64_t nanoseconds) {
    moss_streams_flush();
    if (nanoseconds > 0) moss_os_sleep(nanoseconds);
}

uint64_t moss_rt_random_seed(void) {
    return moss_os_random();
}
