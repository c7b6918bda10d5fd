// Prints the tokens and comments in their order, and chooses the white space between them.
#include "frontend/format/state.h"
#include "frontend/parse/parser.h"

#include <string.h>

// Deeper lines are not indented further, so that the text stays linear in the size of the source.
enum { INDENT_WIDTH = 4, DEEPEST_LEVEL = 64 };

// Where a token was printed.
typedef struct {
    uint32_t line;
    uint32_t level; // Of that line's indentation.
    bool is_first;
} Placement;

// The inside of a pair of brackets, or of the file.
typedef struct {
    uint32_t level;      // Of a line that starts an item.
    uint32_t item_level; // Of the line on which the latest item started.
    bool holds_items;
} Nest;

typedef struct {
    const FormatState *state;
    const char *source;
    Arena *arena;
    Text text;
    Placement placement;
    Placement *placements; // One for each token.
    VECTOR(Nest) nests;
    uint32_t next_comment;
    uint32_t offset;     // In the source, of the end of what has been printed.
    bool follows_opener; // What was printed last is an opening bracket.
} Printer;

static Placement *placement_of(const Printer *printer, const Token *token) {
    return &printer->placements[token - printer->state->tokens->first];
}

static void put(Printer *printer, const char *string) {
    text_append(printer->arena, &printer->text, string);
}

static void put_indent(Printer *printer) {
    uint32_t level =
        printer->placement.level < DEEPEST_LEVEL ? printer->placement.level : DEEPEST_LEVEL;
    text_append_format(printer->arena, &printer->text, "%*s", (int)level * INDENT_WIDTH, "");
}

static void start_line(Printer *printer, uint32_t level, bool skips_line) {
    if (printer->text.count > 0) {
        put(printer, skips_line && !printer->follows_opener ? "\n\n" : "\n");
    }
    printer->placement = (Placement){printer->placement.line + 1, level, true};
    put_indent(printer);
}

static uint32_t count_line_breaks(const Printer *printer, uint32_t end) {
    uint32_t count = 0;
    for (uint32_t at = printer->offset; at < end; at++) count += printer->source[at] == '\n';
    return count;
}

static bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
}

static void put_trimmed(Printer *printer, const char *start, const char *end) {
    while (end > start && is_blank(end[-1])) end--;
    text_append_bytes(printer->arena, &printer->text, start, (size_t)(end - start));
}

// Whether the later lines of a comment that starts its line are all indented as far as it is.
static bool moves_as_one(const char *line, const char *start, const char *end) {
    size_t width = (size_t)(start - line);
    for (const char *at = start; at < end; at++) {
        if (*at != '\n' || at[1 + strspn(at + 1, " \t\f")] == '\n') continue;
        if (strncmp(at + 1, line, width) != 0) return false;
    }
    return true;
}

static void put_comment(Printer *printer, Comment comment, bool starts_line) {
    const char *start = printer->source + comment.start;
    const char *end = printer->source + comment.end;
    const char *line = start;
    while (line > printer->source && is_blank(line[-1])) line--;
    bool is_moved = starts_line && moves_as_one(line, start, end);
    size_t old_indent = (size_t)(start - line);
    for (const char *at = start; at < end; at++) {
        if (*at != '\n') continue;
        put_trimmed(printer, start, at);
        put(printer, "\n");
        printer->placement.line++;
        start = at + 1;
        if (!is_moved || start[strspn(start, " \t\f")] == '\n') continue;
        put_indent(printer);
        start += old_indent;
    }
    put_trimmed(printer, start, end);
}

static bool opens_tightly(const Token *token) {
    return token->kind == TOKEN_LEFT_PAREN || token->kind == TOKEN_LEFT_BRACKET;
}

static bool closes_tightly(const Token *token) {
    return token->kind == TOKEN_RIGHT_PAREN || token->kind == TOKEN_RIGHT_BRACKET ||
           token->kind == TOKEN_COMMA || token->kind == TOKEN_SEMICOLON;
}

static bool links_tightly(const Token *token) {
    return token->kind == TOKEN_DOT || token->kind == TOKEN_COLON_COLON || token_is_range(token);
}

static bool has_space_before(const Printer *printer, const Token *token) {
    Spacing spacing = format_mark(printer->state, token)->spacing;
    if (spacing != SPACING_USUAL) return spacing == SPACING_ONE;
    if (opens_tightly(token - 1) || closes_tightly(token)) return false;
    if (token[-1].kind == TOKEN_COMMA) return true;
    if (links_tightly(token - 1) || links_tightly(token)) return false;
    switch (token->kind) {
    case TOKEN_BANG:
    case TOKEN_QUESTION:
    case TOKEN_COLON: return false;
    case TOKEN_LEFT_PAREN: return token[-1].kind != TOKEN_FN;
    case TOKEN_RIGHT_BRACE: return token->to_opener > 1;
    default: return true;
    }
}

// Prints the comments before a token; those that start a line go at `level`. Returns whether there
// were any.
static bool print_comments(Printer *printer, const Token *token, uint32_t level) {
    const Tokens *tokens = printer->state->tokens;
    uint32_t first = printer->next_comment;
    for (; printer->next_comment < tokens->comments.count; printer->next_comment++) {
        Comment comment = tokens->comments.items[printer->next_comment];
        if (comment.start > token->start) break;
        uint32_t breaks = count_line_breaks(printer, comment.start);
        bool starts_line = breaks > 0 || printer->text.count == 0;
        if (starts_line) start_line(printer, level, breaks > 1);
        if (!starts_line) put(printer, " ");
        put_comment(printer, comment, starts_line);
        printer->offset = comment.end;
        if (starts_line) printer->follows_opener = false;
    }
    return printer->next_comment > first;
}

static bool starts_item(const Printer *printer, const Token *token) {
    if (format_mark(printer->state, token)->starts_item || token[-1].kind == TOKEN_END) {
        return true;
    }
    if (token->kind == TOKEN_END || token_is_closer(token)) return true;
    return !VECTOR_LAST(&printer->nests).holds_items &&
           (token_is_opener(token - 1) || token[-1].kind == TOKEN_COMMA);
}

// The level for a line that starts with the token. A closing bracket goes one further out.
static uint32_t level_before(const Printer *printer, const Token *token) {
    Nest nest = VECTOR_LAST(&printer->nests);
    const Token *head = format_mark(printer->state, token)->head;
    if (!head) return starts_item(printer, token) ? nest.level : nest.item_level + 1;
    Placement placement = *placement_of(printer, head);
    bool is_aligned = token->kind != TOKEN_ELSE || placement.is_first ||
                      head[-1].kind == TOKEN_ELSE || placement_of(printer, token - 1)->is_first;
    return is_aligned ? placement.level : placement.level + 1;
}

// Whether the token joins the line before. A `{` does, unless its header ends on a line that is
// indented further; an `else` does after a `}` that stands alone.
static bool moves_up(const Printer *printer, const Token *token) {
    const Token *head = format_mark(printer->state, token)->head;
    if (!head) return false;
    if (token->kind == TOKEN_ELSE) return placement_of(printer, token - 1)->is_first;
    return placement_of(printer, head)->level == printer->placement.level;
}

static void print_gap(Printer *printer, const Token *token) {
    uint32_t level = level_before(printer, token);
    uint32_t line = printer->placement.line;
    bool has_comments = print_comments(printer, token, level);
    uint32_t breaks = count_line_breaks(printer, token->start);
    bool starts_line = format_mark(printer->state, token)->starts_line;
    if (has_comments) {
        starts_line = breaks > 0 || (starts_line && printer->placement.line == line);
    } else if (moves_up(printer, token)) {
        starts_line = false;
    }
    if (starts_line) {
        bool is_closer = token_is_closer(token);
        start_line(printer, is_closer ? level - 1 : level, breaks > 1 && !is_closer);
    } else if (has_comments ? !closes_tightly(token) : has_space_before(printer, token)) {
        put(printer, " ");
    }
}

static void track_nesting(Printer *printer, const Token *token) {
    const Mark *mark = format_mark(printer->state, token);
    if (starts_item(printer, token))
        VECTOR_LAST(&printer->nests).item_level = printer->placement.level;
    if (token_is_closer(token)) printer->nests.count--;
    if (!token_is_opener(token)) return;
    uint32_t level = placement_of(printer, mark->head ? mark->head : token)->level + 1;
    VECTOR_PUSH(printer->state->scratch, &printer->nests, (Nest){level, level, mark->holds_items});
}

static void print_token(Printer *printer, const Token *token) {
    print_gap(printer, token);
    text_append_bytes(printer->arena, &printer->text, printer->source + token->start,
                      token->end - token->start);
    *placement_of(printer, token) = printer->placement;
    track_nesting(printer, token);
    printer->placement.is_first = false;
    printer->follows_opener = token_is_opener(token);
    printer->offset = token->end;
}

const char *format_print(const FormatState *state, Arena *arena) {
    const Tokens *tokens = state->tokens;
    Printer printer = {
        .state = state,
        .source = tokens->source->text,
        .arena = arena,
        .placements = ARENA_ARRAY(state->scratch, Placement, tokens->end - tokens->first + 1),
    };
    VECTOR_PUSH(state->scratch, &printer.nests, (Nest){.holds_items = true});
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        print_token(&printer, token);
    }
    print_comments(&printer, tokens->end, 0);
    if (printer.text.count > 0) put(&printer, "\n");
    return text_string(&printer.text);
}
