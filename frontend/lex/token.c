// How punctuation is spelled, and what can be read from the text around a token.
#include "frontend/lex/token.h"

#include <string.h>

static const char *const spellings[TOKEN_KIND_COUNT] = {
    [TOKEN_LEFT_PAREN] = "(",
    [TOKEN_RIGHT_PAREN] = ")",
    [TOKEN_LEFT_BRACKET] = "[",
    [TOKEN_RIGHT_BRACKET] = "]",
    [TOKEN_LEFT_BRACE] = "{",
    [TOKEN_RIGHT_BRACE] = "}",
    [TOKEN_COMMA] = ",",
    [TOKEN_SEMICOLON] = ";",
    [TOKEN_COLON] = ":",
    [TOKEN_COLON_COLON] = "::",
    [TOKEN_COLON_EQUAL] = ":=",
    [TOKEN_DOT] = ".",
    [TOKEN_DOT_DOT] = "..",
    [TOKEN_DOT_DOT_LESS] = "..<",
    [TOKEN_DOT_DOT_EQUAL] = "..=",
    [TOKEN_ELLIPSIS] = "...",
    [TOKEN_FAT_ARROW] = "=>",
    [TOKEN_THIN_ARROW] = "->",
    [TOKEN_BANG] = "!",
    [TOKEN_QUESTION] = "?",
    [TOKEN_TILDE] = "~",
    [TOKEN_PLUS] = "+",
    [TOKEN_MINUS] = "-",
    [TOKEN_STAR] = "*",
    [TOKEN_SLASH] = "/",
    [TOKEN_PERCENT] = "%",
    [TOKEN_LESS_LESS] = "<<",
    [TOKEN_GREATER_GREATER] = ">>",
    [TOKEN_AMPERSAND] = "&",
    [TOKEN_CARET] = "^",
    [TOKEN_PIPE] = "|",
    [TOKEN_AMPERSAND_AMPERSAND] = "&&",
    [TOKEN_PIPE_PIPE] = "||",
    [TOKEN_EQUAL_EQUAL] = "==",
    [TOKEN_BANG_EQUAL] = "!=",
    [TOKEN_LESS] = "<",
    [TOKEN_LESS_EQUAL] = "<=",
    [TOKEN_GREATER] = ">",
    [TOKEN_GREATER_EQUAL] = ">=",
    [TOKEN_EQUAL] = "=",
};

enum { MOST_CANDIDATES = 5 };

// The punctuation that starts with each character, longest first.
static const TokenKind candidates[UINT8_MAX + 1][MOST_CANDIDATES + 1] = {
    ['('] = {TOKEN_LEFT_PAREN},
    [')'] = {TOKEN_RIGHT_PAREN},
    ['['] = {TOKEN_LEFT_BRACKET},
    [']'] = {TOKEN_RIGHT_BRACKET},
    ['{'] = {TOKEN_LEFT_BRACE},
    ['}'] = {TOKEN_RIGHT_BRACE},
    [','] = {TOKEN_COMMA},
    [';'] = {TOKEN_SEMICOLON},
    [':'] = {TOKEN_COLON_COLON, TOKEN_COLON_EQUAL, TOKEN_COLON},
    ['.'] = {TOKEN_DOT_DOT_LESS, TOKEN_DOT_DOT_EQUAL, TOKEN_ELLIPSIS, TOKEN_DOT_DOT, TOKEN_DOT},
    ['='] = {TOKEN_EQUAL_EQUAL, TOKEN_FAT_ARROW, TOKEN_EQUAL},
    ['!'] = {TOKEN_BANG_EQUAL, TOKEN_BANG},
    ['?'] = {TOKEN_QUESTION},
    ['~'] = {TOKEN_TILDE},
    ['+'] = {TOKEN_PLUS},
    ['-'] = {TOKEN_THIN_ARROW, TOKEN_MINUS},
    ['*'] = {TOKEN_STAR},
    ['/'] = {TOKEN_SLASH},
    ['%'] = {TOKEN_PERCENT},
    ['^'] = {TOKEN_CARET},
    ['&'] = {TOKEN_AMPERSAND_AMPERSAND, TOKEN_AMPERSAND},
    ['|'] = {TOKEN_PIPE_PIPE, TOKEN_PIPE},
    ['<'] = {TOKEN_LESS_LESS, TOKEN_LESS_EQUAL, TOKEN_LESS},
    ['>'] = {TOKEN_GREATER_GREATER, TOKEN_GREATER_EQUAL, TOKEN_GREATER},
};

const char *token_spelling(TokenKind kind) {
    return spellings[kind];
}

uint32_t token_scan_punctuation(const char *text, Token *token) {
    for (const TokenKind *kind = candidates[(uint8_t)text[0]]; *kind != TOKEN_END; kind++) {
        const char *spelling = spellings[*kind];
        uint32_t length = 1;
        while (spelling[length] && spelling[length] == text[length]) length++;
        if (spelling[length]) continue;

        token->kind = *kind;
        if (*kind < TOKEN_PLUS || *kind > TOKEN_PIPE || text[length] != '=') return length;
        token->kind = TOKEN_COMPOUND_EQUAL;
        token->operation = *kind;
        return length + 1;
    }
    return 0;
}

const Token *token_starting(const Tokens *tokens, Span span) {
    const Token *low = tokens->first;
    const Token *high = tokens->end;
    while (low < high) {
        const Token *middle = low + (high - low) / 2;
        if (middle->start < span.start) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

const Token *token_ending(const Tokens *tokens, Span span) {
    return token_starting(tokens, span_after(span)) - 1;
}

static uint32_t first_comment_from(const Tokens *tokens, uint32_t offset) {
    uint32_t low = 0;
    uint32_t high = tokens->comments.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (tokens->comments.items[middle].start < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool token_follows_comment(const Tokens *tokens, const Token *token) {
    uint32_t index = first_comment_from(tokens, token[-1].end);
    return index < tokens->comments.count && tokens->comments.items[index].start < token->start;
}

const char *token_documentation(Arena *arena, const Tokens *tokens, const Token *token) {
    const char *source = tokens->source->text;
    Text text = {0};
    for (uint32_t i = first_comment_from(tokens, token[-1].end); i < tokens->comments.count; i++) {
        Comment comment = tokens->comments.items[i];
        if (comment.start > token->start) break;
        if (!comment.is_documentation) continue;
        uint32_t start = comment.start + (uint32_t)strlen("///");
        if (source[start] == ' ') start++;
        if (text.count > 0) text_append(arena, &text, "\n");
        text_append_bytes(arena, &text, source + start, comment.end - start);
    }
    return text.count > 0 ? text.items : NULL;
}

uint32_t token_indent(const Source *source, const Token *token) {
    Span line = source_line(source, source_line_index(source, token->start));
    return (uint32_t)strspn(source->text + line.start, " \t");
}
