// Completion for bash. It needs nothing from the bash-completion package.
#include "driver/generate/completion.h"
#include "driver/generate/generate.h"

#include <string.h>

static const char opening[] =
    "# Completion for moss, written by `moss generate bash`.\n"
    "\n"
    "_moss_add() { mapfile -t -O \"${#COMPREPLY[@]}\" COMPREPLY < <(compgen \"$@\" -- \"$word\"); "
    "}\n"
    "_moss_paths() { compopt -o filenames 2>/dev/null; _moss_add \"$@\"; }\n"
    "_moss_sources() {\n"
    "    local extension\n"
    "    _moss_paths -d\n"
    "    for extension in ms c o a so; do _moss_paths -f -X \"!*.$extension\"; done\n"
    "}\n"
    "_moss_has_source() { [[ \"${COMP_WORDS[*]:2:COMP_CWORD-2} \" == *'.ms '* ]]; }\n"
    "\n"
    "_moss() {\n"
    "    local word=$2 previous=$3\n"
    "    COMPREPLY=()\n"
    "    # Bash splits --emit=obj into three words.\n"
    "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}\n";

static const char closing[] = "    esac\n"
                              "}\n"
                              "\n"
                              "complete -F _moss moss\n";

static const char *offer_command(Arena *arena, Offer offer) {
    switch (offer.kind) {
    case OFFER_WORDS: return arena_format(arena, "_moss_add -W '%s'", offer.words);
    case OFFER_FOLDERS: return "_moss_paths -d";
    case OFFER_FILES: return "_moss_paths -f";
    case OFFER_SOURCES: return "_moss_sources";
    default: return ":";
    }
}

static const char *flag_words(Arena *arena, const Verb *verb) {
    Text words = {0};
    for (const Flag *flag = flag_table; flag->name; flag++) {
        if (!(flag->group & verb->flag_set.flag_groups)) continue;
        bool is_spelled_out = flag->joins_value && flag->choices;
        if (!is_spelled_out) text_append_format(arena, &words, " %s", flag->name);
        for (size_t i = 0; is_spelled_out && flag->choices[i]; i++) {
            text_append_format(arena, &words, " %s%s", flag->name, flag->choices[i]);
        }
    }
    return text_string(&words) + 1;
}

static bool repeats_a_name(const Flag *flag) {
    const Flag *first = flag_table;
    while (strcmp(first->name, flag->name) != 0) first++;
    return first != flag;
}

static void print_values(Arena *arena, FILE *out) {
    fputs("    case $previous in\n", out);
    for (const Flag *flag = flag_table; flag->name; flag++) {
        if (!flag_takes_value(flag) || repeats_a_name(flag)) continue;
        fprintf(out, "    %s) %s; return ;;\n", flag->name,
                offer_command(arena, offer_for_value(arena, flag)));
    }
    fputs("    esac\n", out);
}

void generate_bash(Arena *arena, FILE *out) {
    fputs(opening, out);
    fprintf(out, "    ((COMP_CWORD == 1)) && { _moss_add -W '%s --help --version'; return; }\n",
            completion_verbs(arena, FLAGS_GENERAL));
    for (const Verb *verb = verb_table; verb->run; verb++) {
        if (!verb->flag_set.operand_ends_flags) continue;
        fprintf(out,
                "    [[ ${COMP_WORDS[1]} == %s ]] && _moss_has_source && "
                "{ _moss_paths -f; return; }\n",
                verb->flag_set.verb);
    }
    print_values(arena, out);
    fputs("    case ${COMP_WORDS[1]}:$word in\n", out);
    for (const Verb *verb = verb_table; verb->run; verb++) {
        const char *name = verb->flag_set.verb;
        fprintf(out, "    %s:-*) _moss_add -W '%s' ;;\n", name, flag_words(arena, verb));
        fprintf(out, "    %s:*) %s ;;\n", name,
                offer_command(arena, offer_for_operand(arena, verb)));
    }
    fputs(closing, out);
}
