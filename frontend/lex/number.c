// Integer literals, and the exact ratio to offer in place of a decimal fraction.
#include "frontend/lex/lexer_internal.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { WORD_DIGITS = 19, LARGEST_EXPONENT = 400 };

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

static const char *with_zeros(Arena *arena, const char *digits, long count) {
    return count > 0 ? arena_format(arena, "%s%0*d", digits, (int)count, 0) : digits;
}

// Spells `digits` times ten to the `exponent`, in lowest terms if both parts fit a machine word.
static const char *exact_spelling(Lexer *lexer, const char *digits, long exponent) {
    Arena *arena = &lexer->context->arena;
    digits += strspn(digits, "0");
    if (!*digits) return "0";
    const char *numerator = with_zeros(arena, digits, exponent);
    const char *denominator = with_zeros(arena, "1", -exponent);
    if (strlen(numerator) <= WORD_DIGITS && strlen(denominator) <= WORD_DIGITS) {
        uint64_t above = strtoull(numerator, NULL, 10);
        uint64_t below = strtoull(denominator, NULL, 10);
        uint64_t divisor = greatest_common_divisor(above, below);
        numerator = arena_format(arena, "%" PRIu64, above / divisor);
        denominator = arena_format(arena, "%" PRIu64, below / divisor);
    }
    if (strcmp(denominator, "1") == 0) return numerator;
    char sign = lexer->source->syntax == SYNTAX_CLASSIC ? '/' : ':';
    return arena_format(arena, "%s%c%s", numerator, sign, denominator);
}

// `whole` holds the digits that have been read, up to a point or an exponent.
static void reject_decimal(Lexer *lexer, const char *start, const char *whole) {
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
    if (exponent < -LARGEST_EXPONENT || exponent > LARGEST_EXPONENT) {
        diagnostic_hint(error, "write it as an integer, or as a ratio of two");
        return;
    }
    const char *digits = arena_format(&lexer->context->arena, "%s%s", whole, fraction);
    const char *exact = exact_spelling(lexer, digits, exponent - (long)strlen(fraction));
    diagnostic_fix(error, span, exact, "write its exact value, `%s`", exact);
}

static void reject_suffix(Lexer *lexer, const Radix *radix) {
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
        reject_decimal(lexer, start, token->text);
    } else if (is_ascii_letter(*lexer->at) || is_digit(*lexer->at)) {
        reject_suffix(lexer, radix);
    } else if (!*token->text) {
        report_error(lexer->context, "bad-number", lexer_span(lexer, start),
                     "expected %s digit after `0%c`", radix->name, radix->letter);
    } else {
        token->kind = TOKEN_NUMBER;
    }
}
