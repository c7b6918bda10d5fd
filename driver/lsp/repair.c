// Cuts a declaration off at the cursor, closes its brackets, and asks the parser what else it
// needs.
#include "driver/lsp/repair.h"

#include "frontend/ast.h"

#include <ctype.h>
#include <string.h>

// Only the innermost brackets get endings, which bounds the number of parses.
enum { MENDED_DEPTH_LIMIT = 16 };

// What may be missing before a closer: of a definition, a header, an arm, or a field or mutation.
static const char *const endings[] = {";", " {}", " {};", " => _", " = _", " = _;", " => nil {}"};

// The innermost bracket is layer 0. The last layer is the declaration, which `;` closes.
typedef struct {
    char closer;
    const char *ending;
    uint32_t closed_at; // In the text that was last written.
} Layer;

typedef struct {
    Span head; // From the declaration's start to the cursor.
    VECTOR(Layer) layers;
} Repair;

typedef struct {
    uint32_t error_count;
    uint32_t layer; // Where the first error after the cursor is.
} Outcome;

// The lexer turns a declaration with unpaired brackets into errors, so only its text can tell.
static char first_byte(const Tokens *tokens, const Token *token) {
    return tokens->source->text[token->start];
}

static const Token *skip_group(const Tokens *tokens, const Token *token) {
    return token + 1 + (strchr("([{", first_byte(tokens, token)) ? token->to_closer : 0);
}

static bool starts_declaration(const Tokens *tokens, const Token *token) {
    if (token[-1].kind == TOKEN_SEMICOLON) return true;
    unsigned char first = (unsigned char)first_byte(tokens, token);
    return token->start > 0 && tokens->source->text[token->start - 1] == '\n' &&
           (isalpha(first) || first == '_' || first >= 0x80);
}

static Span declaration_around(const Tokens *tokens, uint32_t offset) {
    Span span = {tokens->source, 0, tokens->source->length};
    for (const Token *token = tokens->first; token < tokens->end;
         token = skip_group(tokens, token)) {
        if (!starts_declaration(tokens, token)) continue;
        if (token->start > offset) return (Span){span.source, span.start, token->start};
        span.start = token->start;
    }
    return span;
}

static void find_layers(Arena *arena, const Tokens *tokens, Repair *repair) {
    static const char brackets[] = "()[]{}";
    Text open = {0};
    const Token *token = token_starting(tokens, repair->head);
    for (; token < tokens->end && token->start < repair->head.end; token++) {
        const char *bracket = strchr(brackets, first_byte(tokens, token));
        if (!bracket) continue;
        if ((bracket - brackets) % 2 == 0) {
            VECTOR_PUSH(arena, &open, bracket[1]);
            continue;
        }
        const char *partner = open.count > 0 ? memrchr(open.items, *bracket, open.count) : NULL;
        if (partner) open.count = (uint32_t)(partner - open.items);
    }
    while (open.count > 0)
        VECTOR_PUSH(arena, &repair->layers, (Layer){open.items[--open.count], "", 0});
    VECTOR_PUSH(arena, &repair->layers, (Layer){';', "", 0});
}

static void write_tail(Arena *arena, Text *text, Repair *repair) {
    text_append(arena, text, REPAIR_NAME);
    for (uint32_t i = 0; i < repair->layers.count; i++) {
        Layer *layer = &repair->layers.items[i];
        text_append(arena, text, layer->ending);
        layer->closed_at = text->count;
        text_append_bytes(arena, text, &layer->closer, 1);
    }
    text_append(arena, text, "\n");
}

// Parses the declaration alone, after a line that settles the syntax.
static Outcome try_out(Repair *repair) {
    Context trial = {0};
    Span head = repair->head;
    Text text = {0};
    text_append(&trial.arena, &text, head.source->syntax == SYNTAX_CLASSIC ? "mod m;\n" : ";\n");
    text_append_bytes(&trial.arena, &text, head.source->text + head.start, head.end - head.start);
    uint32_t cursor = text.count;
    write_tail(&trial.arena, &text, repair);
    parse_file(&trial, source_from_bytes(&trial, "", text.items, text.count));

    Outcome outcome = {trial.diagnostics.error_count, repair->layers.count};
    for (uint32_t i = 0; i < trial.diagnostics.list.count; i++) {
        uint32_t start = trial.diagnostics.list.items[i]->span.start;
        while (start >= cursor && outcome.layer > 0 &&
               start <= repair->layers.items[outcome.layer - 1].closed_at) {
            outcome.layer--;
        }
    }
    context_free(&trial);
    return outcome;
}

static bool is_better(Outcome first, Outcome second) {
    if (first.error_count != second.error_count) return first.error_count < second.error_count;
    return first.layer > second.layer;
}

static void choose_endings(Repair *repair) {
    Outcome best = try_out(repair);
    for (uint32_t i = 0; i < repair->layers.count && i < MENDED_DEPTH_LIMIT; i++) {
        Layer *layer = &repair->layers.items[i];
        for (size_t e = 0; e < COUNT_OF(endings) && best.error_count > 0; e++) {
            const char *kept = layer->ending;
            layer->ending = endings[e];
            Outcome outcome = try_out(repair);
            if (is_better(outcome, best)) {
                best = outcome;
            } else {
                layer->ending = kept;
            }
        }
    }
}

Text repair_at(Arena *arena, const Tokens *tokens, uint32_t offset) {
    const Source *source = tokens->source;
    Span declaration = declaration_around(tokens, offset);
    Repair repair = {.head = {source, declaration.start, offset}};
    find_layers(arena, tokens, &repair);
    choose_endings(&repair);

    Text text = {0};
    text_append_bytes(arena, &text, source->text, offset);
    write_tail(arena, &text, &repair);
    text_append(arena, &text, source->text + declaration.end);
    return text;
}
