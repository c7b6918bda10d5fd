// What a shell should offer at each position in a command line.
#ifndef MOSS_DRIVER_GENERATE_COMPLETION_H
#define MOSS_DRIVER_GENERATE_COMPLETION_H

#include "driver/cli/command.h"

typedef enum { OFFER_NOTHING, OFFER_WORDS, OFFER_FOLDERS, OFFER_FILES, OFFER_SOURCES } OfferKind;

typedef struct {
    OfferKind kind;
    const char *words; // With spaces between.
} Offer;

Offer offer_for_value(Arena *arena, const Flag *flag);
Offer offer_for_operand(Arena *arena, const Verb *verb);

// The names of the verbs that take any of these groups of flags, with spaces between.
const char *completion_verbs(Arena *arena, unsigned flag_groups);

// The text with `escape` before each of the `special` characters.
const char *completion_escape(Arena *arena, const char *text, const char *special,
                              const char *escape);

#endif
