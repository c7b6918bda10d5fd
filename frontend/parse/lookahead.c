// Questions about the tokens ahead. They step over brackets without entering them, so the parser
// never backtracks and stays linear.
#include "frontend/parse/parser.h"

bool token_is_name_or_skip(const Token *token) {
    return token->kind == TOKEN_NAME || token->kind == TOKEN_UNDERSCORE;
}

bool token_is_range(const Token *token) {
    return token->kind >= TOKEN_DOT_DOT && token->kind <= TOKEN_DOT_DOT_EQUAL;
}

bool token_is_assignment(const Token *token) {
    return token->kind == TOKEN_EQUAL || token->kind == TOKEN_COMPOUND_EQUAL;
}

static bool token_names_type(const Token *token) {
    return token->kind == TOKEN_NAME || token->kind == TOKEN_PRIMITIVE || token->kind == TOKEN_NIL;
}

bool token_starts_type(const Token *token) {
    return token_names_type(token) || token->kind == TOKEN_FN || token->kind == TOKEN_LEFT_PAREN ||
           token->kind == TOKEN_LEFT_BRACKET;
}

bool token_starts_control(const Token *token) {
    return token->kind == TOKEN_IF || token->kind == TOKEN_MATCH || token->kind == TOKEN_FOR ||
           token->kind == TOKEN_WHILE || token->kind == TOKEN_LEFT_BRACE;
}

bool token_starts_operand(const Token *token) {
    switch (token->kind) {
    case TOKEN_NUMBER:
    case TOKEN_CHARACTER:
    case TOKEN_STRING:
    case TOKEN_UNDERSCORE:
    case TOKEN_MINUS:
    case TOKEN_TILDE:
    case TOKEN_NOT:
    case TOKEN_RET:
    case TOKEN_EVAL: return true;
    default: return token_starts_type(token) || token_starts_control(token);
    }
}

// `a--b` subtracts a negation, so it is the lack of an operand that gives `a--` away.
bool token_starts_increment(const Token *token) {
    if (token->kind != TOKEN_PLUS && token->kind != TOKEN_MINUS) return false;
    if (token[1].kind != token->kind || token[1].follows_space) return false;
    return token->kind == TOKEN_PLUS || !token_starts_operand(token + 2) || token[2].starts_line;
}

// `&` name { `.` field | `[` … `]` } assignment
bool token_starts_mutation(const Token *token) {
    if (token->kind != TOKEN_AMPERSAND || token[1].kind != TOKEN_NAME) return false;
    token += 2;
    while (token->kind == TOKEN_DOT || token->kind == TOKEN_LEFT_BRACKET) {
        token = token->kind == TOKEN_DOT ? token_after(token + 1) : token_after(token);
    }
    return token_is_assignment(token);
}

// A `}` that ends its line may end its statement too, with no `;`.
static bool ends_statement(const Token *token) {
    if (token->starts_line && token[-1].kind == TOKEN_RIGHT_BRACE && token_starts_operand(token)) {
        return true;
    }
    return token->kind == TOKEN_SEMICOLON || token->kind == TOKEN_END || token_is_closer(token);
}

const Token *find_in_statement(const Token *token, TokenKind kind) {
    for (; token->kind != kind; token = token_after(token)) {
        if (ends_statement(token)) return NULL;
    }
    return token;
}

bool token_opens_record(const Token *brace) {
    if (brace[1].kind == TOKEN_RIGHT_BRACE) return true;
    return token_is_word(brace + 1) && brace[2].kind == TOKEN_EQUAL &&
           !find_in_statement(brace + 1, TOKEN_SEMICOLON);
}

bool token_opens_types(const Token *bracket) {
    const Token *token = skip_type(bracket + 1);
    while (token && token->kind == TOKEN_COMMA && token[1].kind != TOKEN_RIGHT_BRACKET) {
        token = skip_type(token + 1);
    }
    return token && (token->kind == TOKEN_RIGHT_BRACKET || token->kind == TOKEN_COMMA);
}

// name { `,` name }
const Token *skip_names(const Token *token) {
    if (!token_is_name_or_skip(token)) return NULL;
    while (token[1].kind == TOKEN_COMMA && token_is_name_or_skip(token + 2)) token += 2;
    return token + 1;
}

// names | `[` … `]` | `{` … `}`
const Token *skip_targets(const Token *token) {
    bool is_bracketed = token->kind == TOKEN_LEFT_BRACKET || token->kind == TOKEN_LEFT_BRACE;
    return is_bracketed ? token_after(token) : skip_names(token);
}

static const Token *skip_path(const Token *token) {
    while (token[1].kind == TOKEN_COLON_COLON && token_is_word(token + 2)) token += 2;
    return token + 1;
}

// path { `&` path } `=>`
const Token *skip_tags(const Token *token) {
    while (token->kind == TOKEN_NAME) {
        token = skip_path(token);
        if (token->kind == TOKEN_FAT_ARROW) return token + 1;
        if (token->kind != TOKEN_AMPERSAND) break;
        token++;
    }
    return NULL;
}

// Returns where the result of a function type would start.
static const Token *skip_parameters(const Token *paren) {
    const Token *token = token_after(paren);
    if (token->kind == TOKEN_FAT_ARROW) return token + 1;
    const Token *after_tags = skip_tags(token);
    return after_tags ? after_tags : token;
}

// A length is one expression, which tells `[2]T` from a list literal.
static const Token *skip_lengths(const Token *token) {
    for (; token->kind == TOKEN_LEFT_BRACKET; token = token_after(token)) {
        if (find_in_statement(token + 1, TOKEN_COMMA)) break;
    }
    return token;
}

// path [ `[` … `]` ] | `(` … `)`
static const Token *skip_simple_type(const Token *token) {
    if (token->kind == TOKEN_LEFT_PAREN) return token_after(token);
    if (!token_names_type(token)) return NULL;
    bool is_name = token->kind == TOKEN_NAME;
    token = skip_path(token);
    bool has_arguments = is_name && token->kind == TOKEN_LEFT_BRACKET && !token->starts_line;
    return has_arguments ? token_after(token) : token;
}

// The result of a function type reaches as far as it can, so one loop reads a whole chain of them.
static const Token *skip_type_parts(const Token *token, bool takes_union) {
    bool takes_tags = false;
    for (;;) {
        token = skip_lengths(token);
        if (token->kind == TOKEN_FN && token[1].kind == TOKEN_LEFT_PAREN) {
            takes_union = takes_tags = true;
            token = skip_parameters(token + 1);
            if (token_starts_type(token) && !token->starts_line) continue;
        } else {
            token = skip_simple_type(token);
            if (!token) return NULL;
        }
        while (takes_tags && token->kind == TOKEN_AMPERSAND && token[1].kind == TOKEN_NAME) {
            token = skip_path(token + 1);
        }
        if (!takes_union || token->kind != TOKEN_PIPE) return token;
        token++;
    }
}

const Token *skip_type(const Token *token) {
    return skip_type_parts(token, true);
}

const Token *skip_type_operand(const Token *token) {
    return skip_type_parts(token, false);
}

static bool is_type_keyword(const Token *token) {
    return token->word == TOKEN_REC || token->word == TOKEN_UNION || token->word == TOKEN_ENUM ||
           token->word == TOKEN_TYPE;
}

// Inside a function, `done = !busy` is more likely a mistake for `not`.
static bool declares_type(const Parser *parser, const Token *name) {
    if (name[1].kind == TOKEN_COLON_COLON) return name[1].follows_space;
    if (name[1].kind != TOKEN_EQUAL) return false;
    if (name[2].kind != TOKEN_BANG) return is_type_keyword(name + 2);
    return name[3].kind != TOKEN_NAME || token_indent(parser->tokens->source, name) == 0;
}

static void learn_type_name(Parser *parser, const Token *name) {
    if (name->kind != TOKEN_NAME) return;
    map_set(parser->scratch, &parser->type_names, name->text, (void *)name);
}

static void learn_type_names(Parser *parser) {
    for (const Token *token = parser->tokens->first; token < parser->tokens->end; token++) {
        if (declares_type(parser, token)) learn_type_name(parser, token);
        bool may_be_generic = token->kind == TOKEN_FN || is_type_keyword(token);
        if (!may_be_generic || token[1].kind != TOKEN_LEFT_BRACKET) continue;
        const Token *end = skip_names(token + 2);
        for (const Token *name = token + 2; end && name < end; name++) {
            learn_type_name(parser, name);
        }
    }
    parser->knows_type_names = true;
}

bool parser_names_type(Parser *parser, const Token *token) {
    if (token->word == TOKEN_PRIMITIVE) return true;
    if (token->kind != TOKEN_NAME) return false;
    if (token[1].kind == TOKEN_COLON_COLON) return skip_path(token)->kind != TOKEN_LEFT_PAREN;
    if (!parser->knows_type_names) learn_type_names(parser);
    return map_get(&parser->type_names, token->text) != NULL;
}
