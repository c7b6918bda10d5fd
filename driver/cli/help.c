// `moss help`, `moss targets` and `moss --version`.
#include "driver/cli/help.h"

#include <string.h>

enum { TERM_WIDTH = 22 };

// A term that is too wide for its column gets a line of its own.
static void print_entry(FILE *out, const char *term, const char *meaning) {
    if (strlen(term) > TERM_WIDTH) {
        fprintf(out, "  %s\n", term);
        term = "";
    }
    fprintf(out, "  %-*s  %s\n", TERM_WIDTH, term, meaning);
}

const char *help_flag_term(Arena *arena, const Flag *flag) {
    Text term = {0};
    if (flag->short_name) text_append_format(arena, &term, "%s, ", flag->short_name);
    text_append(arena, &term, flag->name);
    if (flag->value_name) text_append_format(arena, &term, " %s", flag->value_name);
    for (size_t i = 0; flag->choices && flag->choices[i]; i++) {
        if (!flag->joins_value) {
            text_append(arena, &term, i == 0 ? " " : "|");
        } else if (i > 0) {
            text_append_format(arena, &term, " %s", flag->name);
        }
        text_append(arena, &term, flag->choices[i]);
    }
    return text_string(&term);
}

const char *help_form(Arena *arena, const Verb *verb) {
    const char *flags = verb->flag_set.flag_groups == FLAGS_GENERAL ? "" : " [FLAG...]";
    return arena_format(arena, "moss %s%s%s%s", verb->flag_set.verb, flags,
                        *verb->operands ? " " : "", verb->operands);
}

void help_print_overview(Arena *arena, FILE *out) {
    fputs("The compiler for the Moss language.\n\nusage: moss COMMAND [FLAG...]\n\n", out);
    for (const Verb *verb = verb_table; verb->run; verb++) {
        const char *term = arena_format(arena, "%s %s", verb->flag_set.verb, verb->operands);
        print_entry(out, term, verb->summary);
    }
}

void help_print_verb(Arena *arena, const Verb *verb, FILE *out) {
    fprintf(out, "usage: %s\n\n%s\n\n", help_form(arena, verb), verb->summary);
    for (const Flag *flag = flag_table; flag->name; flag++) {
        if (flag->group & verb->flag_set.flag_groups) {
            print_entry(out, help_flag_term(arena, flag), flag->help);
        }
    }
}

Status verb_help(Context *context, const Options *options) {
    if (options->operands.count == 0) {
        help_print_overview(&context->arena, stdout);
        return STATUS_SUCCESS;
    }
    const Verb *verb = verb_find(context, options->operands.items[0]);
    if (!verb) return STATUS_USAGE;
    help_print_verb(&context->arena, verb, stdout);
    return STATUS_SUCCESS;
}

static const char *target_how_to_run(Arena *arena, const Target *target) {
    const Tool *emulator = target->emulator;
    if (target_is_host(target)) return "this machine";
    if (tool_find(arena, emulator)) return arena_format(arena, "runs under %s", emulator->names[0]);
    return arena_format(arena, "to run its programs, install %s", emulator->package);
}

Status verb_targets(Context *context, const Options *options) {
    (void)options;
    for (const Target *target = target_table; target->name; target++) {
        printf("%-15s%s (%s)\n", target->name, target->summary,
               target_how_to_run(&context->arena, target));
    }
    return STATUS_SUCCESS;
}

Status verb_version(Context *context, const Options *options) {
    (void)options;
    const Target *host = target_host(context);
    if (!host) return STATUS_ERROR;
    printf("moss %s (%s, LLVM %s)\n", MOSS_VERSION, host->name, codegen_llvm_version());
    return STATUS_SUCCESS;
}
