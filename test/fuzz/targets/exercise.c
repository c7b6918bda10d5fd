// Runs the front half of the compiler on any bytes, and aborts where it breaks one of its own
// rules.
#include "test/fuzz/targets/exercise.h"

#include "sema/check/index/index.h"

#include <stdlib.h>
#include <string.h>

Input input_alone(const void *bytes, size_t size) {
    return (Input){MOSS_SOURCE_FOLDER "/test/fuzz/targets/input.ms", bytes, size};
}

Source *input_source(Context *context, Input input) {
    return source_from_bytes(context, input.path, input.bytes, input.size);
}

void report_broken(const char *rule) {
    fprintf(stderr, "broken rule: %s\n", rule);
    abort();
}

static void require_in_source(Span span) {
    require(!span.source || (span.start <= span.end && span.end <= span.source->length),
            "a span lies in its source");
}

static bool has_code(const Diagnostic *diagnostic, const char *code) {
    return strcmp(diagnostic->code, code) == 0;
}

static void inspect(const Diagnostic *diagnostic) {
    require(!has_code(diagnostic, "internal"), diagnostic->message);
    require(diagnostic->span.source || has_code(diagnostic, "no-main"), "a diagnostic has a place");
    require_in_source(diagnostic->span);
    require_in_source(diagnostic->fix.span);
    for (uint32_t i = 0; i < diagnostic->labels.count; i++) {
        require_in_source(diagnostic->labels.items[i].span);
    }
}

void exercise_finish(Context *context) {
    for (uint32_t i = 0; i < context->diagnostics.list.count; i++) {
        inspect(context->diagnostics.list.items[i]);
    }
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    diagnostics_render(&context->diagnostics, out, false);
    fclose(out);
    free(text);
    context_free(context);
}

static Verdict verdict_of(const Diagnostics *diagnostics) {
    for (uint32_t i = 0; i < diagnostics->list.count; i++) {
        if (has_code(diagnostics->list.items[i], INDEX_NOT_EVALUATED))
            return VERDICT_SLOW_TO_EVALUATE;
    }
    return diagnostics->error_count > 0 ? VERDICT_REJECTED : VERDICT_ACCEPTED;
}

static Sema *verifying_sema(Context *context) {
    return sema_new(context, (SemaOptions){.library_folder = MOSS_SOURCE_FOLDER "/stdlib",
                                           .fuses_loops = true,
                                           .verifies = true});
}

static void inspect_symbol(Arena *arena, const Symbol *symbol) {
    require_in_source(symbol->definition);
    if (symbol->type) type_spelling(arena, symbol->type, SYNTAX_CURRENT);
}

Verdict exercise_editor(Input input, uint32_t cursor) {
    Context context = {0};
    Source *source = input_source(&context, input);
    if (cursor > source->length) cursor = source->length;
    SemaIndex index = {.cursor = {source, cursor, cursor}, .limits_evaluation = true};
    Sema *sema = verifying_sema(&context);
    sema_attach_index(sema, &index);
    sema_load(sema, source);
    sema_check(sema);
    for (uint32_t i = 0; i < index.symbol_refs.count; i++) {
        require_in_source(index.symbol_refs.items[i].span);
        inspect_symbol(&context.arena, &index.symbol_refs.items[i].symbol);
    }
    for (uint32_t i = 0; i < index.candidates.count; i++) {
        inspect_symbol(&context.arena, &index.candidates.items[i]);
    }
    Verdict verdict = verdict_of(&context.diagnostics);
    exercise_finish(&context);
    return verdict;
}

Verdict exercise_compiler(Input input) {
    Context context = {0};
    Sema *sema = verifying_sema(&context);
    bool has_program =
        sema_load(sema, input_source(&context, input)) && sema_check(sema) && sema_lower(sema);
    Verdict verdict = verdict_of(&context.diagnostics);
    require(has_program == (verdict == VERDICT_ACCEPTED), "there is a program or an error");
    exercise_finish(&context);
    return verdict;
}
