// The manual page and the shells' completions, all written from the tables of verbs and flags.
#ifndef MOSS_DRIVER_GENERATE_GENERATE_H
#define MOSS_DRIVER_GENERATE_GENERATE_H

#include "driver/cli/command.h"

typedef void Generator(Arena *arena, FILE *out);

Generator generate_manual;
Generator generate_bash;
Generator generate_zsh;
Generator generate_fish;

#endif
