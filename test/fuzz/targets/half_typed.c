// Cuts programs at random tokens, as an editor sees them half typed, and checks what is left.
// usage: half_typed SEED CUTS FOLDER...
#include "frontend/lex/lexer.h"
#include "test/fuzz/targets/exercise.h"

#include <fts.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    unsigned seed;
    unsigned cuts_per_file;
    unsigned made;
    unsigned rejected;
} Run;

// Editors close a bracket as it is opened. Gives the partners of those that are open at the cut,
// as far as `end`.
static void add_closers(Arena *arena, Text *text, const Token *cut, const Token *end) {
    for (const Token *token = cut + 1; token < end; token++) {
        if (token_is_closer(token) && token - token->to_opener <= cut)
            text_append(arena, text, token_spelling(token->kind));
    }
}

// Leaves out the rest of the line or the rest of the file, with or without its closing brackets.
static Text cut_after(Arena *arena, const Tokens *tokens, const Token *cut, unsigned *seed) {
    const Token *resume = rand_r(seed) % 4 == 0 ? tokens->end : cut + 1;
    while (resume < tokens->end && !resume->starts_line) resume++;
    Text text = {0};
    text_append_bytes(arena, &text, tokens->source->text, cut->end);
    if (rand_r(seed) % 4 != 0) add_closers(arena, &text, cut, resume);
    if (resume < tokens->end)
        text_append_format(arena, &text, "\n%s", tokens->source->text + resume->start);
    return text;
}

static void check_one_cut(Run *run, Arena *arena, const Tokens *tokens) {
    const Token *cut = tokens->first + (rand_r(&run->seed) % (tokens->end - tokens->first));
    Text text = cut_after(arena, tokens, cut, &run->seed);
    Input input = {tokens->source->path, text.items, text.count};
    fprintf(stderr, "%s, cut after byte %u\n", input.path, cut->end);
    Verdict verdict = exercise_editor(input, cut->end);
    if (verdict == VERDICT_ACCEPTED) exercise_compiler(input);
    run->made++;
    run->rejected += verdict == VERDICT_REJECTED;
}

static void check_file(Run *run, const char *path) {
    Context context = {0};
    const char *reason = NULL;
    Source *source = source_read(&context, path, &reason);
    require(source != NULL, reason);
    Tokens tokens = lex_source(&context, &context.arena, source);
    for (unsigned i = 0; i < run->cuts_per_file && tokens.first < tokens.end; i++) {
        check_one_cut(run, &context.arena, &tokens);
    }
    context_free(&context);
}

static int compare_names(const FTSENT **left, const FTSENT **right) {
    return strcmp((*left)->fts_name, (*right)->fts_name);
}

int main(int argc, char **argv) {
    require(argc > 3, "usage: half_typed SEED CUTS FOLDER...");
    Run run = {.seed = (unsigned)strtoul(argv[1], NULL, 10),
               .cuts_per_file = (unsigned)strtoul(argv[2], NULL, 10)};
    FTS *walk = fts_open(argv + 3, FTS_PHYSICAL | FTS_NOCHDIR, compare_names);
    for (const FTSENT *entry = fts_read(walk); entry; entry = fts_read(walk)) {
        const char *dot = strrchr(entry->fts_name, '.');
        if (entry->fts_info == FTS_F && dot && strcmp(dot, ".ms") == 0)
            check_file(&run, entry->fts_path);
    }
    fts_close(walk);
    printf("%u cuts, of which %u have errors\n", run.made, run.rejected);
    return run.rejected > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
