// Works out what to offer from the placeholders in the help, such as DIR and FILE.
#include "driver/generate/completion.h"

#include <string.h>

static void append_word(Arena *arena, Text *words, const char *word) {
    text_append_format(arena, words, "%s%s", words->count > 0 ? " " : "", word);
}

const char *completion_verbs(Arena *arena, unsigned flag_groups) {
    Text words = {0};
    for (const Verb *verb = verb_table; verb->run; verb++) {
        if (verb->flag_set.flag_groups & flag_groups)
            append_word(arena, &words, verb->flag_set.verb);
    }
    return text_string(&words);
}

Offer offer_for_value(Arena *arena, const Flag *flag) {
    const char *placeholder = flag->value_name ? flag->value_name : "";
    if (strcmp(placeholder, "DIR") == 0) return (Offer){.kind = OFFER_FOLDERS};
    if (strcmp(placeholder, "FILE") == 0 || strcmp(placeholder, "OUT") == 0) {
        return (Offer){.kind = OFFER_FILES};
    }

    Text words = {0};
    for (size_t i = 0; flag->choices && flag->choices[i]; i++) {
        append_word(arena, &words, flag->choices[i]);
    }
    if (strcmp(placeholder, "TARGET") == 0) {
        for (const Target *target = target_table; target->name; target++) {
            append_word(arena, &words, target->name);
        }
    }
    return (Offer){words.count > 0 ? OFFER_WORDS : OFFER_NOTHING, text_string(&words)};
}

Offer offer_for_operand(Arena *arena, const Verb *verb) {
    if (strstr(verb->operands, "COMMAND")) {
        return (Offer){OFFER_WORDS, completion_verbs(arena, FLAGS_GENERAL)};
    }
    if (verb_takes_files(verb)) return (Offer){.kind = OFFER_SOURCES};
    if (!strchr(verb->operands, '|')) return (Offer){.kind = OFFER_NOTHING};

    char *words = arena_format(arena, "%s", verb->operands);
    for (char *bar = strchr(words, '|'); bar; bar = strchr(bar, '|')) *bar = ' ';
    return (Offer){OFFER_WORDS, words};
}

const char *completion_escape(Arena *arena, const char *text, const char *special,
                              const char *escape) {
    Text escaped = {0};
    for (; *text; text++) {
        if (strchr(special, *text)) text_append(arena, &escaped, escape);
        text_append_bytes(arena, &escaped, text, 1);
    }
    return text_string(&escaped);
}
