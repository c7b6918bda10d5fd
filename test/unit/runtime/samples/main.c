// Runs the sample that the first argument names.
#include "runtime/program.h"
#include "test/unit/runtime/samples/sample.h"

#ifndef DEBUG_HEAP
#define DEBUG_HEAP 0
#endif

static const Sample *const groups[] = {
    ending_samples,
    memory_samples,
    stream_samples,
#if __STDC_HOSTED__
    c_samples,
#endif
};

void release_text(MossList text) {
    if (text.owner != NULL) {
        moss_rt_free(text.owner, (size_t)(text.owner->limit - (char *)text.owner));
    }
}

void show_text(const MossList *text) {
    moss_rt_puts(STDOUT, text);
    moss_rt_puts(STDOUT, TEXT(" "));
}

void show_number(int64_t number) {
    MossList text = {0};
    moss_rt_format_signed(&text, number, 10, 1);
    show_text(&text);
    release_text(text);
}

static bool is_chosen(const char *name) {
    const char *chosen = moss_invocation.arguments[1];
    size_t length = __builtin_strlen(name);
    return __builtin_strlen(chosen) == length && __builtin_memcmp(name, chosen, length) == 0;
}

static int32_t run_chosen(void) {
    for (size_t i = 0; i < sizeof groups / sizeof groups[0]; i++) {
        for (const Sample *sample = groups[i]; sample->name != NULL; sample++) {
            if (!is_chosen(sample->name)) continue;
            sample->run();
            return 0;
        }
    }
    return 2;
}

MossProgram moss_program = {
    .main_site = SITE(0, 1, 5),
    .main = run_chosen,
    .files = (const char *const[]){"main.ms", "other.ms"},
    .debug_heap = DEBUG_HEAP ? &moss_rt_heap_checks : NULL,
};
