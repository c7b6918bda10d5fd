// Integer literals, and the exact ratio to offer in place of a decimal fraction.
#include "frontend/lex/lexer_internal.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    GROUP_DIGITS = 3,    // Between two `_`.
    PLAIN_DIGITS = 5,    // A part of a ratio that is no longer than this needs no `_`.
    REDUCED_PLACES = 3,  // A longer fraction keeps its digits, so that it can be recognised.
    WORD_DIGITS = 19,    // These fit a uint64_t.
    READABLE_ZEROS = 40, // No ratio is offered that needs more.
};

typedef struct {
    char letter;
    uint32_t base;
    const char *name;
} Radix;

static const Radix decimal_radix = {'\0', 10, "a decimal"};
static const Radix prefixed_radixes[] = {
    {'x', 16, "a hexadecimal"},
    {'o', 8, "an octal"},
    {'b', 2, "a binary"},
};

static const Radix *read_prefix(Lexer *lexer) {
    for (size_t i = 0; lexer->at[0] == '0' && i < COUNT_OF(prefixed_radixes); i++) {
        if (lexer->at[1] != prefixed_radixes[i].letter) continue;
        lexer->at += 2;
        return &prefixed_radixes[i];
    }
    return &decimal_radix;
}

// Returns the digits without their separators.
static char *read_digits(Lexer *lexer, uint32_t base) {
    const char *start = lexer->at;
    while (digit_value(*lexer->at) < base || *lexer->at == '_') lexer->at++;
    char *digits = arena_allocate(&lexer->context->arena, (size_t)(lexer->at - start) + 1);
    for (char *end = digits; start < lexer->at; start++) {
        if (*start != '_') *end++ = *start;
    }
    return digits;
}

static void skip_suffix(Lexer *lexer) {
    while (is_ascii_letter(*lexer->at) || is_digit(*lexer->at)) lexer->at++;
}

static bool starts_exponent(const char *at) {
    if (at[0] != 'e' && at[0] != 'E') return false;
    return is_digit(at[1]) || ((at[1] == '-' || at[1] == '+') && is_digit(at[2]));
}

static uint64_t greatest_common_divisor(uint64_t a, uint64_t b) {
    while (b != 0) {
        uint64_t remainder = a % b;
        a = b;
        b = remainder;
    }
    return a;
}

// Spells `digits` and then `zeros` zeros, with a `_` between the thousands of a long number.
static const char *grouped(Arena *arena, const char *digits, long zeros) {
    if (zeros > 0) digits = arena_format(arena, "%s%0*d", digits, (int)zeros, 0);
    size_t length = strlen(digits);
    Text text = {0};
    for (size_t i = 0; i < length; i++) {
        bool starts_group = i > 0 && (length - i) % GROUP_DIGITS == 0;
        if (starts_group && length > PLAIN_DIGITS) text_append(arena, &text, "_");
        text_append_bytes(arena, &text, digits + i, 1);
    }
    return text_string(&text);
}

static bool starts_float_type(const char *at) {
    return (strncmp(at, "f32", 3) == 0 || strncmp(at, "f64", 3) == 0) && !is_ascii_letter(at[3]);
}

// Whether the ratio or integer `exact` is sure to stay a fraction or a float in the place of the
// decimal just read. An integer would wrap and truncate, and the classic `3/2` is a division.
static bool keeps_meaning(const Lexer *lexer, const Token *token, const char *exact) {
    if (strchr(exact, ':')) return true;
    bool is_classic = lexer->source->syntax == SYNTAX_CLASSIC;
    const char *after = lexer->at + strspn(lexer->at, is_classic ? ": " : " ");
    if (starts_float_type(after)) return !is_classic || !token_is_arithmetic(token - 1);
    const Token *sign = token[-1].kind == TOKEN_MINUS ? token - 2 : token - 1;
    if (*after != ';' || (sign->kind != TOKEN_EQUAL && sign->kind != TOKEN_COLON_EQUAL))
        return false;
    if (sign[-1].word == TOKEN_PRIMITIVE) return starts_float_type(sign[-1].text);
    return sign->kind == TOKEN_COLON_EQUAL && strchr(exact, '/');
}

// Spells `digits` times ten to the `exponent`.
static const char *exact_spelling(Lexer *lexer, const char *digits, long exponent) {
    Arena *arena = &lexer->context->arena;
    digits += strspn(digits, "0");
    size_t length = strlen(digits);
    for (; exponent < 0 && length > 0 && digits[length - 1] == '0'; length--) exponent++;
    if (length == 0) exponent = 0;
    digits = length > 0 ? arena_copy(arena, digits, length) : "0";

    const char *numerator = grouped(arena, digits, exponent);
    const char *denominator = grouped(arena, "1", -exponent);
    if (exponent < 0 && exponent >= -REDUCED_PLACES && length <= WORD_DIGITS) {
        uint64_t above = strtoull(digits, NULL, 10);
        uint64_t below = strtoull(denominator, NULL, 10);
        uint64_t divisor = greatest_common_divisor(above, below);
        numerator = grouped(arena, arena_format(arena, "%" PRIu64, above / divisor), 0);
        denominator = arena_format(arena, "%" PRIu64, below / divisor);
    }
    if (exponent >= 0) return numerator;
    char sign = lexer->source->syntax == SYNTAX_CLASSIC ? '/' : ':';
    return arena_format(arena, "%s%c%s", numerator, sign, denominator);
}

// The token holds the digits that have been read, up to a point or an exponent.
static void reject_decimal(Lexer *lexer, const Token *token, const char *start) {
    Arena *arena = &lexer->context->arena;
    const char *fraction = "";
    if (*lexer->at == '.') {
        lexer->at++;
        fraction = read_digits(lexer, 10);
    }
    long exponent = 0;
    if (starts_exponent(lexer->at)) {
        char *end = NULL;
        exponent = strtol(lexer->at + 1, &end, 10);
        lexer->at = end;
    }
    Span span = lexer_span(lexer, start);
    skip_suffix(lexer);

    Diagnostic *error = report_error(lexer->context, "decimal-literal", span,
                                     "a number cannot have a decimal point or an exponent");
    if (exponent < -READABLE_ZEROS || exponent > READABLE_ZEROS) {
        diagnostic_hint(error,
                        "a ratio would be too long to read; in a global, "
                        "`text::parse_f64(\"%s\")!` is computed at compile time",
                        span_text(arena, span));
        return;
    }
    const char *exact = exact_spelling(lexer, arena_format(arena, "%s%s", token->text, fraction),
                                       exponent - (long)strlen(fraction));
    if (token[-1].kind == TOKEN_MINUS && strcmp(exact, "0") == 0) {
        diagnostic_hint(error, "a constant zero has no sign: write `0`, or for the negative zero "
                               "of a float, `math::copy_sign(0, -1)`");
        return;
    }
    if (!keeps_meaning(lexer, token, exact)) {
        diagnostic_hint(error,
                        lexer->source->syntax == SYNTAX_CLASSIC
                            ? "write its exact value as a float, `(%s: f64)`; a bare `%s` may be "
                              "taken for an integer"
                            : "write its exact value as a float, `%s f64`; a bare `%s` may be "
                              "taken for an integer",
                        exact, exact);
        return;
    }
    bool has_c_suffix =
        lexer_span(lexer, start).end == span.end + 1 && strchr("fFdDlL", lexer->at[-1]);
    span.end += has_c_suffix;
    diagnostic_fix(error, span, exact, "write its exact value, `%s`", exact);
}

static void reject_suffix(Lexer *lexer, const Token *token, const Radix *radix) {
    const char *start = lexer->at;
    skip_suffix(lexer);
    Span span = lexer_span(lexer, start);
    Token suffix = {.text = context_name(lexer->context, span_text(lexer->scratch, span))};
    lexer_classify_word(lexer, &suffix);
    if (suffix.word != TOKEN_PRIMITIVE) {
        report_error(lexer->context, "bad-number", span, "`%c` is not %s digit", *start,
                     radix->name);
        return;
    }
    const char *gap = lexer->source->syntax == SYNTAX_CLASSIC ? ": " : " ";
    Diagnostic *error =
        report_error(lexer->context, "bad-number", span, "a number cannot have a type suffix");
    if (lexer->source->syntax == SYNTAX_CLASSIC && token_is_arithmetic(token - 1)) {
        diagnostic_hint(error, "cast it, in parentheses of its own, as in `(1: %s)`", suffix.text);
        return;
    }
    bool is_zero = token->text[strspn(token->text, "0")] == '\0';
    if (token[-1].kind == TOKEN_TILDE || (token[-1].kind == TOKEN_MINUS && is_zero) ||
        (lexer->at[0] == '.' && lexer->at[1] != '.')) {
        diagnostic_withhold_fix(error, "the number and its cast need parentheses here");
    }
    diagnostic_fix(error, span_before(span), gap, "cast it: write `%s%s` after the digits", gap,
                   suffix.text);
}

static bool starts_fraction(const char *at) {
    return at[0] == '.' && at[1] != '.' && !is_ascii_letter(at[1]);
}

void lex_number(Lexer *lexer, Token *token) {
    const char *start = lexer->at;
    bool is_field = token[-1].kind == TOKEN_DOT;
    const Radix *radix = is_field ? &decimal_radix : read_prefix(lexer);
    token->text = read_digits(lexer, radix->base);
    token->base = radix->base;
    token->kind = TOKEN_ERROR;
    if (radix == &decimal_radix && !is_field &&
        (starts_fraction(lexer->at) || starts_exponent(lexer->at))) {
        reject_decimal(lexer, token, start);
    } else if (is_ascii_letter(*lexer->at) || is_digit(*lexer->at)) {
        reject_suffix(lexer, token, radix);
    } else if (!*token->text) {
        report_error(lexer->context, "bad-number", lexer_span(lexer, start),
                     "expected %s digit after `0%c`", radix->name, radix->letter);
    } else {
        token->kind = TOKEN_NUMBER;
    }
}
