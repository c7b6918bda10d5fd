// The manual page, in roff.
#include "driver/cli/help.h"
#include "driver/generate/completion.h"
#include "driver/generate/generate.h"

static const char opening[] =
    ".TH MOSS 1 \"\" \"moss " MOSS_VERSION "\"\n"
    ".SH NAME\n"
    "moss \\- the compiler for the Moss language\n"
    ".SH SYNOPSIS\n"
    ".B moss\n"
    "COMMAND [FLAG...]\n"
    ".SH DESCRIPTION\n"
    ".B moss\n"
    "compiles a source file, and the modules that it uses, to a native or WebAssembly executable.\n"
    "A flag's value follows it after a space or an equals sign.\n"
    "The full manual is in\n"
    ".I share/doc/moss\n"
    "under the installation's prefix.\n";

typedef struct {
    const char *term;
    const char *meaning;
} Entry;

static const Entry statuses[] = {
    {"0", "success"},
    {"1", "a fault in the program or its files"},
    {"2", "a wrong command line"},
    {"101", "under `moss run`, the program panicked"},
    {"102", "under `moss run`, `--debug-heap` found a leak"},
};

static const Entry variables[] = {
    {"NO_COLOR", "if it is not empty, `--color auto` gives no colour"},
    {"PATH", "where the linker, the C compiler and the emulators are sought"},
    {"TMPDIR", "where the linker works"},
};

// Code between backticks is set in bold. The line starts with a blank character, so that roff
// cannot take it for a request.
static void print_line(const char *text, FILE *out) {
    bool is_code = false;
    fputs("\\&", out);
    for (; *text; text++) {
        switch (*text) {
        case '`':
            is_code = !is_code;
            fputs(is_code ? "\\fB" : "\\fR", out);
            break;
        case '-': fputs("\\-", out); break;
        case '\\': fputs("\\e", out); break;
        default: fputc(*text, out);
        }
    }
    fputc('\n', out);
}

static void print_entry(Arena *arena, Entry entry, FILE *out) {
    fputs(".TP\n", out);
    print_line(arena_format(arena, "`%s`", entry.term), out);
    print_line(entry.meaning, out);
}

static void print_flags(Arena *arena, FILE *out) {
    FlagGroup group = 0;
    for (const Flag *flag = flag_table; flag->name; flag++) {
        if (flag->group != group) {
            fprintf(out, ".SS For: %s\n", completion_verbs(arena, flag->group));
        }
        group = flag->group;
        print_entry(arena, (Entry){help_flag_term(arena, flag), flag->help}, out);
    }
}

void generate_manual(Arena *arena, FILE *out) {
    fputs(opening, out);
    fputs(".SH COMMANDS\n", out);
    for (const Verb *verb = verb_table; verb->run; verb++) {
        print_entry(arena, (Entry){help_form(arena, verb), verb->summary}, out);
    }
    fputs(".SH FLAGS\n", out);
    print_flags(arena, out);
    fputs(".SH TARGETS\n", out);
    for (const Target *target = target_table; target->name; target++) {
        print_entry(arena, (Entry){target->name, target->summary}, out);
    }
    fputs(".SH EXIT STATUS\n", out);
    for (size_t i = 0; i < COUNT_OF(statuses); i++) print_entry(arena, statuses[i], out);
    fputs(".SH ENVIRONMENT\n", out);
    for (size_t i = 0; i < COUNT_OF(variables); i++) print_entry(arena, variables[i], out);
}
