// The help, which is written from the tables of verbs and flags.
#ifndef MOSS_DRIVER_CLI_HELP_H
#define MOSS_DRIVER_CLI_HELP_H

#include "driver/cli/command.h"

// Spells how a verb is called: "moss check [FLAG...] FILE...".
const char *help_form(Arena *arena, const Verb *verb);

// Spells a flag with its argument: "--overflow wrap|panic".
const char *help_flag_term(Arena *arena, const Flag *flag);

void help_print_overview(Arena *arena, FILE *out);
void help_print_verb(Arena *arena, const Verb *verb, FILE *out);

#endif
