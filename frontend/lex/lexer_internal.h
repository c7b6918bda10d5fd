// The state and steps that the files of the lexer share.
#ifndef MOSS_FRONTEND_LEX_LEXER_INTERNAL_H
#define MOSS_FRONTEND_LEX_LEXER_INTERNAL_H

#include "frontend/base/map.h"
#include "frontend/lex/lexer.h"

typedef struct {
    Context *context;
    Arena *scratch;
    Source *source;
    const char *at;
    Tokens tokens;
    Map words;                     // From each known word's Name to its row in the table of words.
    const char *broken_string_end; // Where the last string with no closing quote stopped.
} Lexer;

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_ascii_letter(char c) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
}

// The value of a digit in any base up to 36; more than that for any other character.
static inline uint32_t digit_value(char c) {
    if (is_digit(c)) return (uint32_t)(c - '0');
    return is_ascii_letter(c) && c != '_' ? (uint32_t)((c | 0x20) - 'a' + 10) : UINT32_MAX;
}

// The span from `start` up to where the lexer is.
Span lexer_span(const Lexer *lexer, const char *start);

// Reads the character at `*at` and steps past it.
int32_t lex_code_point(const char **at);

// Each `lex_` function below reads one token, which starts where the lexer is.
void lex_word(Lexer *lexer, Token *token);
void lex_number(Lexer *lexer, Token *token);
void lex_quoted(Lexer *lexer, Token *token);
void lex_stray(Lexer *lexer, Token *token);

void lexer_learn_words(Lexer *lexer);
bool lexer_at_word(const Lexer *lexer);

// Makes a word a keyword if the source's syntax reserves it, and a name if not.
void lexer_classify_word(const Lexer *lexer, Token *token);

// Reports and skips a run of spaces that are not ASCII; returns whether there was one.
bool lexer_skip_odd_space(Lexer *lexer);

// Reports the `#` line that starts at `start` and ends where the lexer is.
void lexer_reject_hash_line(Lexer *lexer, const char *start);

void lexer_pair_brackets(Lexer *lexer);

#endif
