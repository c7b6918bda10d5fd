// The tokens of both syntaxes, and the comments between them.
#ifndef MOSS_FRONTEND_LEX_TOKEN_H
#define MOSS_FRONTEND_LEX_TOKEN_H

#include "frontend/base/source.h"

typedef enum __attribute__((packed)) {
    TOKEN_END,
    TOKEN_ERROR, // Text that has been reported.
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_CHARACTER,
    TOKEN_STRING,

    // Each closing bracket comes straight after its opener.
    TOKEN_LEFT_PAREN,
    TOKEN_RIGHT_PAREN,
    TOKEN_LEFT_BRACKET,
    TOKEN_RIGHT_BRACKET,
    TOKEN_LEFT_BRACE,
    TOKEN_RIGHT_BRACE,

    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_COLON,
    TOKEN_COLON_COLON,
    TOKEN_COLON_EQUAL,
    TOKEN_DOT,
    TOKEN_DOT_DOT,
    TOKEN_DOT_DOT_LESS,
    TOKEN_DOT_DOT_EQUAL,
    TOKEN_ELLIPSIS,
    TOKEN_FAT_ARROW,
    TOKEN_THIN_ARROW,
    TOKEN_BANG,
    TOKEN_QUESTION,
    TOKEN_TILDE,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_STAR,
    TOKEN_SLASH,
    TOKEN_PERCENT,
    TOKEN_LESS_LESS,
    TOKEN_GREATER_GREATER,
    TOKEN_AMPERSAND,
    TOKEN_CARET,
    TOKEN_PIPE,
    TOKEN_AMPERSAND_AMPERSAND,
    TOKEN_PIPE_PIPE,
    TOKEN_EQUAL_EQUAL,
    TOKEN_BANG_EQUAL,
    TOKEN_LESS,
    TOKEN_LESS_EQUAL,
    TOKEN_GREATER,
    TOKEN_GREATER_EQUAL,
    TOKEN_EQUAL,
    TOKEN_COMPOUND_EQUAL, // `+=` and its kin.

    // Words. Where a syntax does not reserve one, its kind is TOKEN_NAME and only `word` has it.
    TOKEN_UNDERSCORE,
    TOKEN_PRIMITIVE,
    TOKEN_AND,
    TOKEN_BREAK,
    TOKEN_DEFER,
    TOKEN_ELSE,
    TOKEN_ENUM,
    TOKEN_EVAL,
    TOKEN_EXTERN,
    TOKEN_FN,
    TOKEN_FOR,
    TOKEN_IF,
    TOKEN_IN,
    TOKEN_IS,
    TOKEN_MATCH,
    TOKEN_MOD,
    TOKEN_NEXT,
    TOKEN_NIL,
    TOKEN_NOT,
    TOKEN_OR,
    TOKEN_PUB,
    TOKEN_REC,
    TOKEN_RET,
    TOKEN_RETURN,
    TOKEN_TEST,
    TOKEN_TYPE,
    TOKEN_UNION,
    TOKEN_USE,
    TOKEN_WHILE,

    // Words of other languages, known only so that errors can say what Moss has instead.
    TOKEN_AS,
    TOKEN_CONTINUE,
    TOKEN_DEF,
    TOKEN_ELIF,
    TOKEN_IMPORT,
    TOKEN_INT,
    TOKEN_LET,
    TOKEN_LOOP,
    TOKEN_PACKAGE,
    TOKEN_STRUCT,
    TOKEN_SWITCH,

    TOKEN_KIND_COUNT,
} TokenKind;

typedef struct {
    TokenKind kind;
    TokenKind word; // TOKEN_END unless the token is one of the known words.
    bool starts_line;
    bool follows_space; // A space, a comment or a line break comes before it.
    uint32_t start;
    uint32_t end;
    union {
        uint32_t to_closer;  // From an opening bracket, in tokens; 0 if it has none.
        uint32_t to_opener;  // Back from a closing bracket, likewise.
        uint32_t length;     // Of a string or character, in bytes.
        uint32_t base;       // Of a number.
        TokenKind operation; // The operator before the `=` of a TOKEN_COMPOUND_EQUAL.
    };
    const char *text; // A word's Name, a number's digits, or the bytes that quotes stand for.
} Token;

typedef struct {
    uint32_t start;
    uint32_t end;
    bool is_documentation;
} Comment;

// TOKEN_END stands before `first` and several times at `end`, so looking around is always safe.
typedef struct {
    const Source *source;
    Token *first;
    Token *end;
    VECTOR(Comment) comments; // In source order; a `#!` line is one.
} Tokens;

enum { TOKEN_LOOKAHEAD = 4 };

// The spelling of punctuation, such as "..<".
const char *token_spelling(TokenKind kind);

// Finds the longest punctuation that `text` starts with, and returns its length or 0.
uint32_t token_scan_punctuation(const char *text, Token *token);

// The first and the last token of a span.
const Token *token_starting(const Tokens *tokens, Span span);
const Token *token_ending(const Tokens *tokens, Span span);

bool token_follows_comment(const Tokens *tokens, const Token *token);

// The text of the `///` comments before a token, or NULL.
const char *token_documentation(Arena *arena, const Tokens *tokens, const Token *token);

// The number of spaces and tabs that start the token's line.
uint32_t token_indent(const Source *source, const Token *token);

static inline bool token_is_opener(const Token *token) {
    return token->kind == TOKEN_LEFT_PAREN || token->kind == TOKEN_LEFT_BRACKET ||
           token->kind == TOKEN_LEFT_BRACE;
}

static inline bool token_is_closer(const Token *token) {
    return token->kind == TOKEN_RIGHT_PAREN || token->kind == TOKEN_RIGHT_BRACKET ||
           token->kind == TOKEN_RIGHT_BRACE;
}

// One of the binary operators on numbers and bits.
static inline bool token_is_arithmetic(const Token *token) {
    return token->kind >= TOKEN_PLUS && token->kind <= TOKEN_PIPE;
}

static inline bool token_is_word(const Token *token) {
    return token->kind == TOKEN_NAME || token->kind > TOKEN_UNDERSCORE;
}

// The next token, stepping over all that a bracket encloses.
static inline const Token *token_after(const Token *token) {
    return token + 1 + (token_is_opener(token) ? token->to_closer : 0);
}

#endif
