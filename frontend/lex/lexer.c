// The lexer's main loop: spaces, comments, the choice of token, and the choice of syntax.
#include "frontend/base/limits.h"
#include "frontend/lex/lexer_internal.h"

#include <string.h>
#include <utf8proc.h>

// `pub`, a name, and the sign that follows it.
enum { TOKENS_THAT_TELL_SYNTAX = 3, USUAL_BYTES_PER_TOKEN = 3 };

// A file with this many bad tokens is not Moss, and reporting millions would take gigabytes.
enum { HOPELESS_ERROR_COUNT = 10000 };

Span lexer_span(const Lexer *lexer, const char *start) {
    const char *text = lexer->source->text;
    return (Span){lexer->source, (uint32_t)(start - text), (uint32_t)(lexer->at - text)};
}

int32_t lex_code_point(const char **at) {
    int32_t code_point = 0;
    *at += utf8proc_iterate((const uint8_t *)*at, -1, &code_point);
    return code_point;
}

static bool lexer_sees(const Lexer *lexer, const char *text) {
    return lexer->at[0] == text[0] && strncmp(lexer->at, text, strlen(text)) == 0;
}

static void skip_line(Lexer *lexer) {
    lexer->at += strcspn(lexer->at, "\n");
}

// Returns false at a comment that never ends.
static bool skip_nested_comment(Lexer *lexer, const char *opener, const char *closer) {
    Span span = lexer_span(lexer, lexer->at);
    span.end += (uint32_t)strlen(opener);
    uint32_t depth = 0;
    while (*lexer->at) {
        if (lexer_sees(lexer, opener)) {
            lexer->at += strlen(opener);
            depth++;
        } else if (lexer_sees(lexer, closer)) {
            lexer->at += strlen(closer);
            if (--depth == 0) return true;
        } else {
            lexer->at++;
        }
    }
    Diagnostic *error =
        report_error(lexer->context, "unclosed-comment", span, "this comment is never closed");
    diagnostic_hint(error, "comments nest, so each `%s` needs a `%s` of its own", opener, closer);
    return false;
}

// Skips and records a comment; `token` is the one that will follow it.
static void lex_comment(Lexer *lexer, Token *token) {
    const char *start = lexer->at;
    bool is_documentation = lexer_sees(lexer, "///") && start[3] != '/';
    bool is_shebang = start == lexer->source->text && start[1] == '!';
    bool is_closed = true;
    if (lexer_sees(lexer, "/*")) {
        is_closed = skip_nested_comment(lexer, "/*", "*/");
    } else if (lexer_sees(lexer, "#--")) {
        is_closed = skip_nested_comment(lexer, "#--", "--#");
    } else {
        skip_line(lexer);
        if (start[0] != start[1] && !is_shebang) lexer_reject_hash_line(lexer, start);
    }
    Span span = lexer_span(lexer, start);
    if (memchr(start, '\n', span.end - span.start)) token->starts_line = true;
    if (!is_closed) token->kind = TOKEN_ERROR;
    VECTOR_PUSH(lexer->scratch, &lexer->tokens.comments,
                (Comment){span.start, span.end, is_documentation});
}

static void skip_to_token(Lexer *lexer, Token *token) {
    for (;;) {
        char c = *lexer->at;
        if (c == ' ' || c == '\t' || c == '\f') {
            lexer->at++;
        } else if (c == '\n') {
            token->starts_line = true;
            lexer->at++;
        } else if (c == '#' || (c == '/' && (lexer->at[1] == '/' || lexer->at[1] == '*'))) {
            lex_comment(lexer, token);
        } else if ((uint8_t)c < 0x80 || !lexer_skip_odd_space(lexer)) {
            return;
        }
        token->follows_space = true;
    }
}

// Tells the `.5` that was meant as a fraction from the one in `t.5`.
static bool starts_bare_fraction(const Lexer *lexer, const Token *token) {
    if (lexer->at[0] != '.' || !is_digit(lexer->at[1])) return false;
    if (token_is_word(&token[-1]) && token[-2].kind == TOKEN_DOT) return false;
    TokenKind before = token[-1].kind;
    return before != TOKEN_NAME && before != TOKEN_NUMBER && before != TOKEN_BANG &&
           before != TOKEN_QUESTION && !token_is_closer(&token[-1]);
}

static void reject_comment_end(Lexer *lexer, Token *token) {
    const char *start = lexer->at;
    lexer->at += strlen("--#");
    token->kind = TOKEN_ERROR;
    report_error(lexer->context, "unopened-comment", lexer_span(lexer, start),
                 "this `--#` has no comment to close");
}

static void lex_token(Lexer *lexer, Token *token) {
    char c = *lexer->at;
    if (is_ascii_letter(c) || ((uint8_t)c >= 0x80 && lexer_at_word(lexer))) {
        lex_word(lexer, token);
    } else if (is_digit(c) || starts_bare_fraction(lexer, token)) {
        lex_number(lexer, token);
    } else if (c == '"' || c == '\'') {
        lex_quoted(lexer, token);
    } else if (lexer_sees(lexer, "--#") && lexer->at[3] != '#' && lexer->at[3] != '-') {
        reject_comment_end(lexer, token);
    } else if (c != '\0') {
        uint32_t length = token_scan_punctuation(lexer->at, token);
        lexer->at += length;
        if (length == 0) lex_stray(lexer, token);
    }
}

static Syntax syntax_of(const Token *first) {
    if (first[0].word == TOKEN_MOD && first[1].kind == TOKEN_NAME && first[2].kind != TOKEN_EQUAL) {
        return SYNTAX_CLASSIC;
    }
    const Token *name = first->kind == TOKEN_PUB ? first + 1 : first;
    TokenKind sign = name[1].kind;
    bool has_colon = sign == TOKEN_COLON || sign == TOKEN_COLON_COLON || sign == TOKEN_COLON_EQUAL;
    return token_is_word(name) && has_colon ? SYNTAX_CLASSIC : SYNTAX_CURRENT;
}

// Called after each of the first few tokens, since a literal among them already needs to know.
// Their words were read before the syntax was known, so they are looked at again.
static void settle_syntax(Lexer *lexer, Token *first, uint32_t count) {
    Token known[TOKENS_THAT_TELL_SYNTAX] = {0};
    memcpy(known, first, count * sizeof *first);
    lexer->source->syntax = syntax_of(known);
    for (uint32_t i = 0; i < count; i++) {
        if (first[i].word != TOKEN_END) lexer_classify_word(lexer, &first[i]);
    }
}

static void lex_next(Lexer *lexer, Token *token) {
    skip_to_token(lexer, token);
    const char *start = lexer->at;
    lex_token(lexer, token);
    token->start = (uint32_t)(start - lexer->source->text);
    token->end = (uint32_t)(lexer->at - lexer->source->text);
}

static void skip_rest_of_file(Lexer *lexer) {
    lexer->at = lexer->source->text + lexer->source->length;
}

// The tokens read so far are dropped too, since they stop at an arbitrary point.
static void refuse_more_tokens(Lexer *lexer, const Token *last) {
    Diagnostic *error =
        report_error(lexer->context, "limit", (Span){lexer->source, last->start, last->end},
                     "this file is too long: the limit is %d tokens", TOKEN_COUNT_LIMIT);
    diagnostic_hint(error, "split it into modules, or keep its data in a string");
    skip_rest_of_file(lexer);
}

static void lex_all(Lexer *lexer) {
    VECTOR(Token) list = {.capacity = lexer->source->length / USUAL_BYTES_PER_TOKEN + 1};
    list.items = ARENA_ARRAY(lexer->scratch, Token, list.capacity);
    list.count = 1;
    uint32_t end_count = 0;
    const uint32_t *error_count = &lexer->context->diagnostics.error_count;
    uint32_t errors_before = *error_count;
    while (end_count <= TOKEN_LOOKAHEAD) {
        VECTOR_PUSH(lexer->scratch, &list, (Token){.starts_line = list.count == 1});
        lex_next(lexer, &VECTOR_LAST(&list));
        if (VECTOR_LAST(&list).kind == TOKEN_END) end_count++;
        if (end_count == 0 && list.count > 1 + TOKEN_COUNT_LIMIT) {
            refuse_more_tokens(lexer, &VECTOR_LAST(&list));
            list.count = 1;
        } else if (end_count == 0 && *error_count - errors_before > HOPELESS_ERROR_COUNT) {
            errors_before = *error_count;
            skip_rest_of_file(lexer);
            list.count = 1;
        }
        if (list.count <= 1 + TOKENS_THAT_TELL_SYNTAX) {
            settle_syntax(lexer, list.items + 1, list.count - 1);
        }
    }
    lexer->tokens.first = list.items + 1;
    lexer->tokens.end = list.items + list.count - end_count;
}

Tokens lex_source(Context *context, Arena *scratch, Source *source) {
    Lexer lexer = {.context = context, .scratch = scratch, .source = source, .at = source->text};
    lexer.tokens.source = source;
    source->syntax = SYNTAX_CURRENT;
    lexer_learn_words(&lexer);
    lex_all(&lexer);
    lexer_pair_brackets(&lexer);
    return lexer.tokens;
}
