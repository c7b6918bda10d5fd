// Cuts a declaration off at the cursor, closes its brackets, and asks the parser what else it
// needs.
#include "driver/lsp/repair.h"

#include "frontend/ast/ast.h"

#include <ctype.h>
#include <string.h>

// Only the innermost brackets get endings, which bounds the number of parses.
enum { MENDED_DEPTH_LIMIT = 16 };

// What may be missing before a closer.
static const char *const endings[] = {
    ";",            // Of a definition.
    " {}",          // Of a heading.
    " {};",         // Of a heading in a definition.
    " => _",        // Of an arm.
    " = _",         // Of a field or a mutation.
    "; _ {}",       // Of an `if` or a `while`, after its definition.
    "; _ .. _ {};", // Of a fold, after its accumulators.
    " => nil {}",   // Of a classic function, after its tags.
};

// The innermost bracket is layer 0. The last layer is the declaration, which `;` closes.
typedef struct {
    char closer;
    Span finished; // The statements before the one at the cursor, which trials can do without.
    const char *ending;
    uint32_t closed_at; // In the text that was last written.
} Layer;
typedef VECTOR(Layer) LayerList;

typedef struct {
    Span head; // From the declaration's start to the cursor.
    LayerList layers;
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

// Takes a token's effect on the brackets that are open, which are listed from the outermost.
static void follow_token(Arena *arena, const Tokens *tokens, const Token *token, LayerList *open) {
    static const char brackets[] = "()[]{}";
    char byte = first_byte(tokens, token);
    const char *bracket = strchr(brackets, byte);
    Layer *inner = &VECTOR_LAST(open);
    if (byte == ';' && inner->closer == '}' && token[1].starts_line) {
        inner->finished.end = token->end;
    } else if (bracket && (bracket - brackets) % 2 == 0) {
        VECTOR_PUSH(arena, open,
                    (Layer){bracket[1], {tokens->source, token->end, token->end}, "", 0});
    } else if (bracket) {
        uint32_t depth = open->count - 1;
        while (depth > 0 && open->items[depth].closer != byte) depth--;
        if (depth > 0) open->count = depth;
    }
}

static void find_layers(Arena *arena, const Tokens *tokens, Repair *repair) {
    LayerList open = {0};
    VECTOR_PUSH(arena, &open, (Layer){';', span_before(repair->head), "", 0});
    const Token *token = token_starting(tokens, repair->head);
    for (; token < tokens->end && token->start < repair->head.end; token++) {
        follow_token(arena, tokens, token, &open);
    }
    while (open.count > 0) VECTOR_PUSH(arena, &repair->layers, open.items[--open.count]);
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

static void write_span(Arena *arena, Text *text, Span span) {
    text_append_bytes(arena, text, span.source->text + span.start, span.end - span.start);
}

// A declaration is tried alone, after a line that settles the syntax.
static Text start_trial(Context *trial, const Repair *repair) {
    Span head = repair->head;
    Text text = {0};
    text_append(&trial->arena, &text, head.source->syntax == SYNTAX_CLASSIC ? "mod m;\n" : ";\n");
    for (uint32_t i = repair->layers.count; i-- > 0;) {
        Span finished = repair->layers.items[i].finished;
        write_span(&trial->arena, &text, (Span){head.source, head.start, finished.start});
        head.start = finished.end;
    }
    write_span(&trial->arena, &text, head);
    return text;
}

static bool parses_whole(const Repair *repair, Span rest) {
    Context trial = {0};
    Text text = start_trial(&trial, repair);
    text_append(&trial.arena, &text, REPAIR_NAME);
    write_span(&trial.arena, &text, rest);
    bool has_errors =
        parse_file(&trial, source_from_bytes(&trial, "", text.items, text.count))->has_errors;
    context_free(&trial);
    return !has_errors;
}

static Outcome try_out(Repair *repair) {
    Context trial = {0};
    Text text = start_trial(&trial, repair);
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

Text repair_at(Arena *arena, const Tokens *tokens, Span word) {
    const Source *source = tokens->source;
    Span declaration = declaration_around(tokens, word.start);
    Repair repair = {.head = {source, declaration.start, word.start}};
    Text text = {0};
    write_span(arena, &text, (Span){source, 0, word.start});
    if (parses_whole(&repair, (Span){source, word.end, declaration.end})) {
        text_append_format(arena, &text, REPAIR_NAME "%s", source->text + word.end);
        return text;
    }
    find_layers(arena, tokens, &repair);
    choose_endings(&repair);
    write_tail(arena, &text, &repair);
    text_append(arena, &text, source->text + declaration.end);
    return text;
}
