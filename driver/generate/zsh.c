// Completion for zsh, as a file for its $fpath.
#include "driver/generate/completion.h"
#include "driver/generate/generate.h"

// Escapes text that goes between single quotes: they are closed, and opened again after an escaped
// one.
static const char *quote(Arena *arena, const char *text) {
    return completion_escape(arena, completion_escape(arena, text, "[]:\\", "\\"), "'", "'\\'");
}

static const char *offer_action(Arena *arena, Offer offer) {
    switch (offer.kind) {
    case OFFER_WORDS: return arena_format(arena, "(%s)", offer.words);
    case OFFER_FOLDERS: return "_files -/";
    case OFFER_FILES: return "_files";
    case OFFER_SOURCES: return "_files -g \"*.(ms|c|o|a|so)(-.)\"";
    default: return " ";
    }
}

static void print_flag(Arena *arena, const Flag *flag, FILE *out) {
    const char *help = quote(arena, flag->help);
    if (!flag_takes_value(flag)) {
        fprintf(out, " \\\n        '%s[%s]'", flag->name, help);
        return;
    }
    const char *joint = flag->name[1] == '-' ? "=" : "";
    fprintf(out, " \\\n        '*%s%s[%s]:value:%s'", flag->name, flag->joins_value ? "+" : joint,
            help, offer_action(arena, offer_for_value(arena, flag)));
}

static void print_verb(Arena *arena, const Verb *verb, FILE *out) {
    fprintf(out, "%s)\n    _arguments -S", verb->flag_set.verb);
    for (const Flag *flag = flag_table; flag->name; flag++) {
        if (flag->group & verb->flag_set.flag_groups) print_flag(arena, flag, out);
    }
    const char *action = offer_action(arena, offer_for_operand(arena, verb));
    if (verb->flag_set.operand_ends_flags) {
        fprintf(out, " \\\n        '(-)1:file:%s' '*::argument:_files'", action);
    } else if (verb->most_operands > 0) {
        fprintf(out, " \\\n        '*:operand:%s'", action);
    }
    fputs(" ;;\n", out);
}

void generate_zsh(Arena *arena, FILE *out) {
    fputs("#compdef moss\n# Written by `moss generate zsh`.\n\n"
          "if ((CURRENT == 2)); then\n    local -a verbs=(\n",
          out);
    for (const Verb *verb = verb_table; verb->run; verb++) {
        fprintf(out, "        '%s:%s'\n", verb->flag_set.verb, quote(arena, verb->summary));
    }
    fputs("    )\n    _describe command verbs\n    return\nfi\n\n"
          "shift words\n((CURRENT--))\ncase $words[1] in\n",
          out);
    for (const Verb *verb = verb_table; verb->run; verb++) print_verb(arena, verb, out);
    fputs("esac\n", out);
}
