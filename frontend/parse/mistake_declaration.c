// Definitions and imports as other languages, or the other syntax, would write them.
#include "frontend/parse/mistake.h"

#include <string.h>

const char *define_sign(const Parser *parser) {
    return parser_spell(parser, "=", ":=");
}

static const char *declare_sign(const Parser *parser) {
    return parser_spell(parser, "=", "::");
}

// Far enough for a function of any usual length, while a file full of errors stays linear.
enum { SHADOW_SEARCH_TOKENS = 2000 };

static bool is_same_name(const Token *token, const Token *name) {
    return token->kind == TOKEN_NAME && token->text == name->text;
}

static bool is_changed(const Token *name) {
    const Token *end = name + 1;
    while (end->kind == TOKEN_DOT || end->kind == TOKEN_LEFT_BRACKET) {
        end = end->kind == TOKEN_DOT ? end + 2 : token_after(end);
    }
    return token_is_assignment(end);
}

static bool is_read_later(const Token *name) {
    const Token *token = find_in_statement(name, TOKEN_SEMICOLON);
    for (int depth = 0; token && depth >= 0 && token->kind != TOKEN_END; token++) {
        if (token - name > SHADOW_SEARCH_TOKENS) return true;
        if (is_same_name(token, name) && !is_changed(token)) return true;
        depth += token_is_opener(token) - token_is_closer(token);
    }
    return false;
}

bool is_unread_shadow(const Parser *parser, const Token *name) {
    if (parser->block_depth < 2 || name->kind != TOKEN_NAME || is_read_later(name)) return false;
    uint32_t depth = parser->block_depth;
    for (const Token *token = name - 1; depth > 0 && token->kind != TOKEN_END; token--) {
        if (name - token > SHADOW_SEARCH_TOKENS) break;
        if (is_same_name(token, name)) return true;
        if (token->kind == TOKEN_LEFT_BRACE) depth--;
        if (token->kind == TOKEN_RIGHT_BRACE) token -= token->to_opener;
    }
    return false;
}

const char *copy_pitfall(const Token *name, bool is_part) {
    bool is_in_header = false; // Of a block that encloses `name`.
    bool is_item = false;
    bool is_by_value = false;
    for (const Token *token = name - 1; token->kind != TOKEN_END; token--) {
        if (name - token > SHADOW_SEARCH_TOKENS) break;
        if (token->kind == TOKEN_FOR && is_item) {
            return "a loop's item is a copy; to change the list, assign to it by index";
        }
        if (token->kind == TOKEN_FN && is_by_value && is_part) {
            return "a parameter is a copy, unless its type starts with `&`";
        }
        if (token->kind == TOKEN_LEFT_BRACE || token->kind == TOKEN_RIGHT_BRACE) {
            is_in_header = token->kind == TOKEN_LEFT_BRACE;
            is_item = is_by_value = false;
            if (!is_in_header) token -= token->to_opener;
        } else if (is_in_header && is_same_name(token, name)) {
            is_item |= token[1].kind == TOKEN_DOT_DOT || token[1].word == TOKEN_IN;
            is_by_value |= token_starts_type(token + 1) && token[1].kind != TOKEN_AMPERSAND;
        }
    }
    return NULL;
}

// Whether an earlier statement of the same block, or the header of that block, has this name.
static bool is_named_earlier(const Token *name) {
    bool is_in_header = false;
    for (const Token *token = name - 1; token->kind != TOKEN_END; token--) {
        if (name - token > SHADOW_SEARCH_TOKENS) break;
        if (is_same_name(token, name) && token[-1].kind != TOKEN_DOT) return true;
        bool is_boundary = token->kind == TOKEN_LEFT_BRACE || token->kind == TOKEN_RIGHT_BRACE ||
                           token->kind == TOKEN_SEMICOLON || token->kind == TOKEN_FN;
        if (is_in_header && is_boundary) break;
        is_in_header |= token->kind == TOKEN_LEFT_BRACE;
        if (token->kind == TOKEN_RIGHT_BRACE) token -= token->to_opener;
    }
    return false;
}

// `let x = 1` would define `let`, were `x` a type.
void fail_let(Parser *parser) {
    const Token *keyword = parser->token;
    const Token *name = keyword + 1;
    while (name->word == TOKEN_LET && name[1].kind == TOKEN_NAME) name++;
    Span span = parser_span_between(parser, keyword, name - 1);
    Diagnostic *error = parser_fail_other_language(parser, span, "a definition needs no `%s`",
                                                   span_text(parser->arena, span));
    const char *replacement = "";
    span.end = name->start;
    if (name->kind == TOKEN_NAME && name[1].kind == TOKEN_EQUAL) {
        span.end = name[1].end;
        replacement = arena_format(parser->arena, "%s %s", name->text, define_sign(parser));
    } else if (name->kind == TOKEN_NAME && name[1].kind == TOKEN_COLON && !parser->is_classic) {
        span.end = name[1].end;
        replacement = name->text;
    } else if (name->kind == TOKEN_LEFT_PAREN) {
        const Token *closer = token_after(name) - 1;
        span.end = closer->end;
        replacement = span_text(parser->arena, parser_span_between(parser, name + 1, closer - 1));
    }
    const char *names = name->kind == TOKEN_NAME ? name->text : replacement;
    error->takes_no_fix |= is_unread_shadow(parser, name);
    // Without `let`, a second definition passes for a change, which would keep the first one's
    // type.
    if (!error->takes_no_fix && parser->block_depth > 0 && name->kind == TOKEN_NAME &&
        is_named_earlier(name)) {
        diagnostic_hint(error, "write `name %s …` with a new name: a block defines `%s` only once",
                        define_sign(parser), names);
        return;
    }
    if (name->kind == TOKEN_NAME) {
        const Token *type = name[1].kind == TOKEN_COLON ? name + 2 : name + 1;
        if (token_is_word(type) && type->text[0] == 'f') {
            withhold_if_constant_quotient(error, type, find_in_statement(type, TOKEN_SEMICOLON));
        }
    }
    diagnostic_fix(error, span, replacement, "write `%s %s …`", names, define_sign(parser));
}

// Fails at `keyword name`, and offers `name sign instead`.
static Diagnostic *fail_keyword_first(Parser *parser, const char *what, const char *sign,
                                      const char *instead) {
    const Token *keyword = parser->token;
    bool has_struct = keyword[2].word == TOKEN_STRUCT;
    const Token *last = has_struct || keyword[2].kind == TOKEN_EQUAL ? keyword + 2 : keyword + 1;
    const char *written = arena_format(parser->arena, "%s %s%s%s", keyword[1].text, sign,
                                       *instead ? " " : "", instead);
    Diagnostic *error =
        parser_fail_other_language(parser, parser_span_between(parser, keyword, keyword + 1),
                                   "%s is declared with its name first", what);
    fix_by_writing(error, parser_span_between(parser, keyword, last), written);
    return error;
}

static void fail_function(Parser *parser) {
    diagnostic_hint(fail_keyword_first(parser, "a function", define_sign(parser), "fn"),
                    "a whole one reads `%s`",
                    parser_spell(parser, "twice = fn(x i64) i64 { x * 2 };",
                                 "twice := fn(x: i64) i64 { ret x * 2; };"));
}

static void fail_record(Parser *parser) {
    diagnostic_hint(
        fail_keyword_first(parser, "a record", declare_sign(parser), "rec"),
        "a whole one reads `%s`",
        parser_spell(parser, "point = rec { x i64, y i64 };", "point :: rec { x: i64, y: i64 };"));
}

static void fail_type(Parser *parser) {
    const Token *keyword = parser->token;
    if (keyword[2].word == TOKEN_STRUCT) {
        fail_record(parser);
        return;
    }
    bool needs_keyword = !parser->is_classic || keyword->word == TOKEN_ENUM;
    fail_keyword_first(parser, "a type", declare_sign(parser), needs_keyword ? keyword->text : "");
}

void fail_import(Parser *parser) {
    const Token *keyword = parser->token;
    Span span = parser_span(parser, keyword);
    Diagnostic *error = parser_fail_other_language(parser, span, "there is no `%s`", keyword->text);
    const char *module = keyword[1].kind == TOKEN_NAME ? keyword[1].text : "io";
    const char *line = parser->is_classic
                           ? arena_format(parser->arena, "%s := use lime.%s", module, module)
                           : arena_format(parser->arena, "use %s", module);
    bool ends = keyword[2].kind == TOKEN_SEMICOLON;
    if (keyword[1].kind == TOKEN_NAME && (ends || keyword[2].starts_line)) {
        fix_by_writing(error, parser_span_between(parser, keyword, keyword + 1),
                       arena_format(parser->arena, "%s%s", line, ends ? "" : ";"));
    } else {
        diagnostic_hint(error, "import a module with `%s;`", line);
    }
}

static void fail_module_line(Parser *parser) {
    const Token *keyword = parser->token;
    Span span = parser_span(parser, keyword);
    Diagnostic *error = keyword->word == TOKEN_MOD
                            ? parser_fail_other_syntax(parser, span, "`mod`")
                            : parser_fail_other_language(parser, span, "there is no `package`");
    diagnostic_hint(error, "a module is named by its file, so leave this line out");
    if (keyword->word == TOKEN_MOD) {
        diagnostic_hint(error, "to import the file of that name, write `use %s;`", keyword[1].text);
    }
}

static void fail_type_first(Parser *parser) {
    const Token *type = parser->token;
    const Token *name = type + 1;
    if (name[1].kind == TOKEN_LEFT_PAREN) {
        fail_function(parser);
        return;
    }
    Span span = parser_span_between(parser, type, name);
    Diagnostic *error = parser_fail_other_language(parser, span, "a type comes after the name");
    const char *spelling = type->word == TOKEN_PRIMITIVE ? type->text : "i64";
    if (strcmp(type->text, "double") == 0) spelling = "f64";
    if (strcmp(type->text, "bool") == 0 || strcmp(type->text, "char") == 0) spelling = "u8";
    if (strcmp(type->text, "float") == 0) spelling = "f32";
    if (strcmp(type->text, "char") == 0) {
        diagnostic_withhold_fix(error, "a `u8` is never negative, as C's `char` may be");
    }
    if (spelling[0] == 'f') {
        withhold_if_constant_quotient(error, name, find_in_statement(name, TOKEN_SEMICOLON));
    }
    const char *gap = parser_spell(parser, " ", ": ");
    const Token *last = name[1].kind == TOKEN_LEFT_BRACKET ? token_after(name + 1) - 1 : name;
    const char *length = span_text(parser->scratch, parser_span_between(parser, name + 1, last));
    fix_by_writing(error, parser_span_between(parser, type, last),
                   arena_format(parser->arena, "%s%s%s%s", name->text, gap, length, spelling));
}

// Whether the word at the cursor is followed by a name that is no type, which Moss never allows.
static bool at_keyword_and_name(Parser *parser) {
    const Token *token = parser->token;
    if (token[1].kind != TOKEN_NAME || token[1].starts_line) return false;
    return token->kind != TOKEN_NAME || !parser_names_type(parser, token + 1);
}

void check_type_before_name(Parser *parser) {
    const Token *token = parser->token;
    if ((token->word == TOKEN_LET || token->word == TOKEN_PUB) && at_keyword_and_name(parser)) {
        Span span = {parser->tokens->source, token->start, token[1].start};
        Diagnostic *error = parser_fail_other_language(
            parser, parser_span(parser, token), "a field or parameter takes no `%s`", token->text);
        diagnostic_fix(error, span, "", "leave it out");
    }
    bool is_alone = token[-1].kind == TOKEN_LEFT_PAREN && token[1].kind == TOKEN_RIGHT_PAREN;
    if (is_alone && token->word == TOKEN_PRIMITIVE && strcmp(token->text, "void") == 0) {
        Span span = parser_span(parser, token);
        diagnostic_fix(parser_fail_other_language(parser, span, "`()` alone means no parameters"),
                       span, "", "leave `void` out");
    }
    bool is_type = token->word == TOKEN_PRIMITIVE || token->word == TOKEN_INT;
    if (is_type && at_keyword_and_name(parser)) fail_type_first(parser);
}

void check_keyword_and_name(Parser *parser) {
    if (!at_keyword_and_name(parser)) return;
    switch (parser->token->word) {
    case TOKEN_LET: fail_let(parser); break;
    case TOKEN_FN:
    case TOKEN_DEF: fail_function(parser); break;
    case TOKEN_REC:
    case TOKEN_STRUCT: fail_record(parser); break;
    case TOKEN_ENUM:
    case TOKEN_TYPE:
    case TOKEN_UNION: fail_type(parser); break;
    case TOKEN_PRIMITIVE:
    case TOKEN_INT: fail_type_first(parser); break;
    case TOKEN_IMPORT: fail_import(parser); break;
    case TOKEN_MOD:
    case TOKEN_PACKAGE: fail_module_line(parser); break;
    default: break;
    }
}

void check_current_use(Parser *parser) {
    const Token *keyword = parser->token;
    if (!parser->is_classic || keyword[1].kind != TOKEN_NAME) return;
    Diagnostic *error =
        parser_fail_other_syntax(parser, parser_span(parser, keyword), "`use` without a name");
    if (keyword[2].kind != TOKEN_SEMICOLON) {
        diagnostic_hint(error,
                        "write `io := use lime.io;`, or `m := use a.b;` for the file a/b.ms");
        return;
    }
    const char *name = keyword[1].text;
    diagnostic_fix(error, parser_span_between(parser, keyword, keyword + 1),
                   arena_format(parser->arena, "%s := use lime.%s", name, name),
                   "write `%s := use lime.%s;`, without `lime.` for a file of your own", name,
                   name);
}

void check_type_declaration_sign(Parser *parser) {
    const Token *sign = parser->token + 1;
    if (parser->token->kind != TOKEN_NAME || sign->kind != TOKEN_COLON_COLON) return;
    Span span = parser_span(parser, sign);
    bool has_keyword = sign[1].kind == TOKEN_REC || sign[1].kind == TOKEN_BANG ||
                       (sign[1].word == TOKEN_ENUM && sign[2].kind == TOKEN_LEFT_BRACE);
    if (parser->is_classic && !sign->follows_space &&
        (has_keyword || (parser->block_depth == 0 && sign[1].follows_space))) {
        diagnostic_fix(parser_fail(parser, span, "`::` declares a type only after a space"), span,
                       sign[1].follows_space ? " ::" : " :: ", "add the space");
    } else if (!parser->is_classic && sign->follows_space &&
               (has_keyword || !find_in_statement(sign, TOKEN_LEFT_PAREN))) {
        const char *keyword = find_in_statement(sign, TOKEN_PIPE) ? "= union" : "= type";
        fix_by_writing(parser_fail_other_syntax(parser, span, "declaring a type with `::`"), span,
                       has_keyword ? "=" : keyword);
    }
}

void check_import_as(Parser *parser, const Node *use) {
    const Token *token = parser->token;
    if (token->word != TOKEN_AS || token[1].kind != TOKEN_NAME) return;
    Span import = span_join(use->span, parser_span(parser, token - 1));
    Span span = parser_span_between(parser, token, token + 1);
    const char *renamed = arena_format(parser->arena, "%s %s %s", token[1].text,
                                       define_sign(parser), span_text(parser->scratch, import));
    fix_by_writing(parser_fail_other_language(parser, span, "a module is renamed by a definition"),
                   span_join(import, span), renamed);
}

void fail_definition_without_colon(Parser *parser) {
    const Token *sign = parser->token;
    TokenKind word = sign[1].word;
    bool is_keyword_dropped = word == TOKEN_UNION || word == TOKEN_TYPE;
    bool is_type =
        is_keyword_dropped || word == TOKEN_REC || word == TOKEN_ENUM || sign[1].kind == TOKEN_BANG;
    Diagnostic *error =
        parser_fail_other_syntax(parser, parser_span(parser, sign), "a definition with `=`");
    fix_by_writing(error, parser_span_between(parser, sign, is_keyword_dropped ? sign + 1 : sign),
                   is_type ? "::" : ":=");
}

void fail_expected_declaration(Parser *parser) {
    check_mistaken_shape(parser);
    const Token *start = parser->token;
    const Token *sign = skip_names(start);
    const Token *type_end = sign && !sign->starts_line ? skip_type(sign) : NULL;
    bool lacks_value =
        type_end && type_end->kind == TOKEN_SEMICOLON && sign->kind != TOKEN_LEFT_PAREN;
    if (sign) {
        parser->token = sign;
        if (sign->kind == TOKEN_EQUAL) fail_definition_without_colon(parser);
        check_unexpected_token(parser);
    }
    if (lacks_value) {
        diagnostic_hint(parser_fail(parser, parser_span(parser, start), "a global needs a value"),
                        "write `%s … = value;`", parser_text(parser, start));
    }
    if (parser->failed_at) return;
    parser->token = start;
    diagnostic_hint(
        parser_fail_expected(parser, "a declaration"),
        "statements belong in a function, such as `%s`",
        parser_spell(parser, "pub main = fn() void { … };", "pub main := fn() => nil { … };"));
}
