// Reads the words of a command line into Options, by the table of flags.
#include "driver/cli/options.h"

#include "driver/cli/usage.h"
#include "frontend/base/path.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Context *context;
    const FlagSet *flag_set;
    char **next_word;
    Options *options;
} Reader;

// Tells whether `word` is this flag, and sets `*value` if the word holds its value too.
static bool flag_matches(const Flag *flag, const char *word, const char **value) {
    if (flag->short_name && strcmp(word, flag->short_name) == 0) return true;
    size_t length = strlen(flag->name);
    if (strncmp(word, flag->name, length) != 0) return false;

    const char *rest = word + length;
    if (*rest == '\0') return true;
    if (*rest != '=' && !flag->joins_value) return false;
    *value = *rest == '=' ? rest + 1 : rest;
    return true;
}

// Two groups may each have a flag of the same name, so one that the verb takes is preferred.
static const Flag *flag_find(const FlagSet *flag_set, const char *word, const char **value) {
    const Flag *found = NULL;
    for (const Flag *flag = flag_table; flag->name; flag++) {
        if (!flag_matches(flag, word, value)) continue;
        if (flag->group & flag_set->flag_groups) return flag;
        found = flag;
    }
    return found;
}

// Spells what the flag takes: "DIR", or "`wrap` or `panic`".
static const char *flag_describe_value(Arena *arena, const Flag *flag) {
    if (!flag->choices) return flag->value_name;
    Text text = {0};
    for (const char *const *choice = flag->choices; *choice; choice++) {
        if (choice != flag->choices) text_append(arena, &text, choice[1] ? ", " : " or ");
        text_append_format(arena, &text, "`%s`", *choice);
    }
    return text_string(&text);
}

static bool report_unknown_flag(const Reader *reader, const char *word) {
    Arena *arena = &reader->context->arena;
    StringList known = {0};
    for (const Flag *flag = flag_table; flag->name; flag++) {
        // Any two one-letter flags are one edit apart, so suggesting one would be a guess.
        bool is_long = flag->name[1] == '-';
        if (is_long && (flag->group & reader->flag_set->flag_groups)) {
            VECTOR_PUSH(arena, &known, flag->name);
        }
    }
    const char *name = arena_copy(arena, word, strcspn(word, "="));
    const char *advice = arena_format(arena, "`moss help %s` lists them", reader->flag_set->verb);
    return usage_unknown(reader->context, "flag", name, known, advice);
}

static bool read_choice(const Reader *reader, const Flag *flag, FlagValue *value) {
    StringList known = {0};
    for (value->choice = 0; flag->choices[value->choice]; value->choice++) {
        const char *choice = flag->choices[value->choice];
        if (strcmp(choice, value->text) == 0) return true;
        if (strlen(choice) > 1) VECTOR_PUSH(value->arena, &known, choice);
    }
    const char *kind = arena_format(value->arena, "`%s` value", flag->name);
    const char *advice =
        arena_format(value->arena, "it takes %s", flag_describe_value(value->arena, flag));
    return usage_unknown(reader->context, kind, value->text, known, advice);
}

static bool read_value(Reader *reader, const Flag *flag, FlagValue *value) {
    if (!flag_takes_value(flag)) {
        value->choice = true;
        return !value->text || usage_error(reader->context, "`%s` takes no value", flag->name);
    }
    if (!value->text && *reader->next_word) value->text = *reader->next_word++;
    if (!value->text || !*value->text) {
        return usage_error(reader->context, "`%s` needs a value: %s", flag->name,
                           flag_describe_value(value->arena, flag));
    }
    return !flag->choices || read_choice(reader, flag, value);
}

static bool read_flag(Reader *reader, const char *word) {
    FlagValue value = {.arena = &reader->context->arena};
    const Flag *flag = flag_find(reader->flag_set, word, &value.text);
    if (!flag) return report_unknown_flag(reader, word);
    // Scripts pass one set of flags to every verb that checks, so one with no stages to time lets
    // --time-passes by, though its help does not offer it.
    unsigned groups = reader->flag_set->flag_groups;
    if (groups & FLAGS_CHECKING) groups |= FLAGS_STAGES;
    if (!(flag->group & groups)) {
        const char *verb = reader->flag_set->verb;
        return usage_error(reader->context,
                           "`moss %s` does not take `%s`; `moss help %s` lists its flags", verb,
                           flag->name, verb);
    }
    if (!read_value(reader, flag, &value)) return false;
    flag->apply(reader->options, value);
    return true;
}

static bool is_link_file(const Reader *reader, const char *word) {
    static const char *const extensions[] = {".c", ".o", ".a", ".so"};
    if (!(reader->flag_set->flag_groups & FLAGS_CODE)) return false;
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (path_has_extension(word, extensions[i])) return true;
    }
    return false;
}

static void read_operand(Reader *reader, const char *word) {
    Arena *arena = &reader->context->arena;
    Options *options = reader->options;
    if (is_link_file(reader, word)) {
        VECTOR_PUSH(arena, &options->link_files, word);
        return;
    }
    VECTOR_PUSH(arena, &options->operands, word);
    while (reader->flag_set->operand_ends_flags && *reader->next_word) {
        VECTOR_PUSH(arena, &options->operands, *reader->next_word++);
    }
}

static bool choose_target(Context *context, Options *options) {
    const char *name = options->target_name;
    options->target = name ? target_find(context, name) : target_host(context);
    if (!options->target) return false;
    if (options->emit != EMIT_EXECUTABLE) return true;
    if (options->is_library && !target_is_host(options->target)) {
        return usage_error(context,
                           "a library needs the C library of its target, and there is "
                           "none here for `%s`; `--emit obj` gives its code without the runtime",
                           name);
    }
    return target_has_runtime(options->target) ||
           usage_error(context,
                       "there is no runtime for `%s`, so it cannot have an executable; "
                       "`moss build` can still `--emit` its `obj`, `asm` or `llvm-ir`",
                       name);
}

bool options_parse(Context *context, const FlagSet *flag_set, char **words, Options *options) {
    *options = (Options){.optimize = OPTIMIZE_2};
    Reader reader = {context, flag_set, words, options};
    bool takes_flags = true;
    while (*reader.next_word) {
        const char *word = *reader.next_word++;
        if (!takes_flags || word[0] != '-' || word[1] == '\0') {
            read_operand(&reader, word);
        } else if (strcmp(word, "--") == 0) {
            takes_flags = false;
        } else if (!read_flag(&reader, word)) {
            return false;
        }
    }
    return !(flag_set->flag_groups & FLAGS_CODE) || choose_target(context, options);
}

const char *options_first_link_input(const Options *options) {
    if (options->link_files.count > 0) return options->link_files.items[0];
    return options->libraries.count > 0 ? options->libraries.items[0] : NULL;
}

bool options_use_color(const Options *options) {
    if (options->color != COLOR_AUTO) return options->color == COLOR_ALWAYS;
    const char *no_color = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if (no_color && *no_color) return false;
    if (terminal && strcmp(terminal, "dumb") == 0) return false;
    return isatty(STDERR_FILENO);
}
