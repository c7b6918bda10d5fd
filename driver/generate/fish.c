// Completion for fish.
#include "driver/generate/completion.h"
#include "driver/generate/generate.h"

static const char opening[] = "# Completion for moss, written by `moss generate fish`.\n"
                              "\n"
                              "function __moss_verb_is\n"
                              "    set -l words (commandline -opc)\n"
                              "    contains -- \"$words[2]\" $argv\n"
                              "end\n"
                              "\n"
                              "complete -c moss -f\n";

static const char *offer_switches(Arena *arena, Offer offer) {
    switch (offer.kind) {
    case OFFER_WORDS: return arena_format(arena, " -f -a '%s'", offer.words);
    case OFFER_FOLDERS: return " -f -a '(__fish_complete_directories)'";
    case OFFER_FILES: return " -F";
    case OFFER_SOURCES: return " -k -a '(__fish_complete_suffix .ms)'";
    default: return " -f";
    }
}

static void print_description(Arena *arena, const char *text, FILE *out) {
    fprintf(out, " -d '%s'\n", completion_escape(arena, text, "'\\", "\\"));
}

static void print_verb(Arena *arena, const Verb *verb, FILE *out) {
    const char *name = verb->flag_set.verb;
    fprintf(out, "complete -c moss -n __fish_use_subcommand -a %s", name);
    print_description(arena, verb->summary, out);
    fprintf(out, "complete -c moss -n '__moss_verb_is %s'%s\n", name,
            offer_switches(arena, offer_for_operand(arena, verb)));
}

static void print_flag(Arena *arena, const Flag *flag, FILE *out) {
    bool is_long = flag->name[1] == '-';
    fprintf(out, "complete -c moss -n '__moss_verb_is %s' %s %s",
            completion_verbs(arena, flag->group), is_long ? "-l" : "-s", flag->name + 1 + is_long);
    if (flag_takes_value(flag)) {
        fprintf(out, " -r%s", offer_switches(arena, offer_for_value(arena, flag)));
    }
    print_description(arena, flag->help, out);
}

void generate_fish(Arena *arena, FILE *out) {
    fputs(opening, out);
    for (const Verb *verb = verb_table; verb->run; verb++) print_verb(arena, verb, out);
    for (const Flag *flag = flag_table; flag->name; flag++) print_flag(arena, flag, out);
}
