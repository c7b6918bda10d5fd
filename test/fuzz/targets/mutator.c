// Changes to random bytes seldom get past the parser, so most inputs are instead made by putting
// one piece of a program in the place of a like piece: a word, a bracketed group or a line.
#include "frontend/lex/lexer.h"
#include "test/fuzz/targets/exercise.h"

#include <stdlib.h>
#include <string.h>

// NOLINTBEGIN(readability-identifier-naming, misc-use-internal-linkage)
size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t capacity);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t capacity, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_size, const uint8_t *second,
                                 size_t second_size, uint8_t *out, size_t capacity, unsigned seed);
// NOLINTEND(readability-identifier-naming, misc-use-internal-linkage)

typedef enum { PIECE_OPERAND, PIECE_OPERATOR, PIECE_GROUP, PIECE_LINE, PIECE_KIND_COUNT } PieceKind;

static bool starts_piece(const Token *token, PieceKind kind) {
    switch (kind) {
    case PIECE_OPERAND:
        return (token->kind >= TOKEN_NAME && token->kind <= TOKEN_LEFT_PAREN) ||
               token->kind == TOKEN_UNDERSCORE || token->kind == TOKEN_PRIMITIVE;
    case PIECE_OPERATOR: return token->kind >= TOKEN_PLUS && token->kind < TOKEN_EQUAL;
    case PIECE_GROUP: return token_is_opener(token);
    default: return token->starts_line && !token_is_closer(token);
    }
}

// A line takes in the whole of each bracket that it opens.
static uint32_t piece_end(const Token *token, PieceKind kind) {
    token = token_after(token);
    while (kind == PIECE_LINE && token->kind != TOKEN_END && !token->starts_line &&
           !token_is_closer(token)) {
        token = token_after(token);
    }
    return token[-1].end;
}

// It is the empty span at the start if there is no such piece.
static Span random_piece(Context *context, Input input, PieceKind kind, unsigned *seed) {
    Source *source = input_source(context, input);
    Tokens tokens = lex_source(context, &context->arena, source);
    Span piece = {source, 0, 0};
    int seen = 0;
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        if (starts_piece(token, kind) && rand_r(seed) % ++seen == 0)
            piece = (Span){source, token->start, piece_end(token, kind)};
    }
    return piece;
}

// Writes the host with one piece of the donor, and returns its size, or 0 if it does not fit.
static size_t graft(Input host, Input donor, uint8_t *out, size_t capacity, unsigned seed) {
    Context context = {0};
    PieceKind kind = (PieceKind)(rand_r(&seed) % PIECE_KIND_COUNT);
    Span place = random_piece(&context, host, kind, &seed);
    Span piece = random_piece(&context, donor, kind, &seed);
    if (kind == PIECE_LINE && rand_r(&seed) % 2 == 0) place = span_before(place);
    const char *text = place.source->text;
    const char *result = arena_format(&context.arena, "%.*s%s%s", (int)place.start, text,
                                      span_text(&context.arena, piece), text + place.end);
    size_t size = strlen(result) <= capacity ? strlen(result) : 0;
    for (size_t i = 0; i < size; i++) out[i] = (uint8_t)result[i];
    context_free(&context);
    return size;
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t capacity, unsigned seed) {
    if (rand_r(&seed) % 3 == 0) return LLVMFuzzerMutate(bytes, size, capacity);
    return graft(input_alone(bytes, size), input_alone(bytes, size), bytes, capacity, seed);
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_size, const uint8_t *second,
                                 size_t second_size, uint8_t *out, size_t capacity, unsigned seed) {
    return graft(input_alone(first, first_size), input_alone(second, second_size), out, capacity,
                 seed);
}
