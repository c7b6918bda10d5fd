// Pairs brackets before parsing, with a stack of the openers. Each bracket records the distance to
// its partner, so the parser can look past a group in one step, and can skip to a group's end to
// recover from an error.
//
// One missing bracket would cause errors in all the text after it. So the file is cut into
// declarations, at names in column 0 that no pair encloses, and a declaration with an unpaired
// bracket gets one error and has all its tokens turned into TOKEN_ERROR.
//
// Invariant: every bracket that the parser sees has a partner, and none is nested deeper than
// BRACKET_DEPTH_LIMIT.
#include "frontend/base/limits.h"
#include "frontend/lex/lexer_internal.h"

static void pair_all(Lexer *lexer) {
    VECTOR(Token *) open = {0};
    uint32_t open_counts[TOKEN_KIND_COUNT] = {0};
    for (Token *token = lexer->tokens.first; token < lexer->tokens.end; token++) {
        if (token_is_opener(token)) {
            VECTOR_PUSH(lexer->scratch, &open, token);
            open_counts[token->kind]++;
        }
        // A closer's kind is one more than its opener's. A stray closer must not empty the stack.
        if (!token_is_closer(token) || open_counts[token->kind - 1] == 0) continue;
        // Openers of other kinds that are in the way stay unpaired.
        while (open.count > 0) {
            Token *opener = open.items[--open.count];
            open_counts[opener->kind]--;
            if (opener->kind != token->kind - 1) continue;
            opener->to_closer = token->to_opener = (uint32_t)(token - opener);
            break;
        }
    }
}

static bool is_unpaired(const Token *token) {
    return (token_is_opener(token) || token_is_closer(token)) && token->to_closer == 0;
}

// A lost brace makes its neighbours pair wrongly, so that an outer one seems to be unpaired.
// Indentation shows the real culprit: a pair whose lines do not agree.
static const Token *find_culprit(const Source *source, const Token *first, const Token *end,
                                 const Token *unpaired) {
    const Token *culprit = unpaired;
    bool is_unclosed = unpaired->kind == TOKEN_LEFT_BRACE;
    if (!is_unclosed && unpaired->kind != TOKEN_RIGHT_BRACE) return culprit;
    for (const Token *token = first; token < end; token++) {
        if (token->kind != TOKEN_RIGHT_BRACE || !token->starts_line || is_unpaired(token)) continue;
        const Token *opener = token - token->to_opener;
        uint32_t opened_at = token_indent(source, opener);
        uint32_t closed_at = token_indent(source, token);
        if (is_unclosed && closed_at < opened_at) return opener;
        if (!is_unclosed && closed_at > opened_at) return token;
    }
    return culprit;
}

static void report_unpaired(Lexer *lexer, const Token *token) {
    Span span = {lexer->source, token->start, token->end};
    const char *spelling = token_spelling(token->kind);
    if (token_is_opener(token)) {
        Diagnostic *error = report_error(lexer->context, "unclosed-bracket", span,
                                         "this `%s` is never closed", spelling);
        diagnostic_hint(error, "add the `%s` that ends it", token_spelling(token->kind + 1));
    } else {
        Diagnostic *error = report_error(lexer->context, "unopened-bracket", span,
                                         "this `%s` has nothing to close", spelling);
        diagnostic_hint(error, "remove it, or add the `%s` that it ends",
                        token_spelling(token->kind - 1));
    }
}

static bool check_pairs(Lexer *lexer, const Token *first, const Token *end) {
    const Token *unpaired = NULL;
    bool has_error = false;
    for (const Token *token = first; token < end; token++) {
        // A `(` that a `}` cuts short is a surer sign than a `{` that is left over.
        bool is_surer = !unpaired || (unpaired->kind == TOKEN_LEFT_BRACE && token_is_opener(token));
        if (is_surer && is_unpaired(token)) unpaired = token;
        if (token->kind == TOKEN_ERROR) has_error = true;
    }
    if (!unpaired) return true;
    // A broken string or comment may have swallowed the missing bracket.
    if (!has_error) report_unpaired(lexer, find_culprit(lexer->source, first, end, unpaired));
    return false;
}

static bool check_depth(Lexer *lexer, const Token *first, const Token *end) {
    int depth = 0;
    for (const Token *token = first; token < end; token++) {
        depth += token_is_opener(token) - token_is_closer(token);
        if (depth <= BRACKET_DEPTH_LIMIT) continue;
        Diagnostic *error = report_error(
            lexer->context, "too-deep", (Span){lexer->source, token->start, token->end},
            "these brackets are nested deeper than the limit of %d levels", BRACKET_DEPTH_LIMIT);
        diagnostic_hint(error, "give a part of this a name");
        return false;
    }
    return true;
}

// Reports one error in a declaration, and hides the declaration from the parser.
static void check_declaration(Lexer *lexer, Token *first, const Token *end) {
    if (check_pairs(lexer, first, end) && check_depth(lexer, first, end)) return;
    for (Token *token = first; token < end; token++) {
        token->kind = TOKEN_ERROR;
        token->word = TOKEN_END;
    }
}

static bool seems_to_start_declaration(const Source *source, const Token *token) {
    if (token->kind != TOKEN_NAME && token->kind != TOKEN_PUB && token->kind != TOKEN_USE) {
        return false;
    }
    return token->start > 0 && source->text[token->start - 1] == '\n';
}

void lexer_pair_brackets(Lexer *lexer) {
    pair_all(lexer);
    Token *first = lexer->tokens.first;
    const Token *outside = first; // The first token that no pair seen so far encloses.
    for (Token *token = first; token < lexer->tokens.end; token++) {
        if (token < outside) continue;
        if (seems_to_start_declaration(lexer->source, token)) {
            check_declaration(lexer, first, token);
            first = token;
        }
        outside = token_after(token);
    }
    check_declaration(lexer, first, lexer->tokens.end);
}
