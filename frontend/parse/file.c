// The top level of a file: its imports, definitions and tests.
#include "frontend/lex/lexer.h"
#include "frontend/parse/mistake.h"

static bool at_test(const Token *token) {
    return token->word == TOKEN_TEST && token[1].kind == TOKEN_STRING;
}

// Declarations come in any order, so a global hides a contextual keyword in the whole file.
static void declare_globals(Parser *parser) {
    const Token *end = parser->tokens->end;
    for (const Token *token = parser->tokens->first; token < end; token = token_after(token)) {
        TokenKind before = token[-1].kind;
        if (before != TOKEN_END && before != TOKEN_SEMICOLON && before != TOKEN_PUB) continue;
        bool names_module = token[2].kind == TOKEN_USE;
        // The `type` of `type n = u8;` is a mistaken keyword, since `n` is no type.
        bool has_other_keyword = token->word != TOKEN_END && token[1].kind == TOKEN_NAME &&
                                 !parser_names_type(parser, token + 1);
        if (names_module || has_other_keyword) continue;
        if (parser->grammar->starts_definition(token)) {
            parser_declare_between(parser, token, skip_targets(token));
        }
    }
}

// `test` string block
static Node *parse_test(Parser *parser) {
    Node *node = node_of_token(parser, NODE_TEST);
    node->test.title = parser_advance(parser)->text;
    node->test.body = parse_value_block(parser);
    return node_finish(parser, node);
}

static void publish(Parser *parser, Node *node, const Token *start) {
    bool is_public = start->kind == TOKEN_PUB;
    const char *documentation = token_documentation(parser->arena, parser->tokens, start);
    if (node->kind == NODE_DEFINE) {
        node->define->is_public = is_public;
        node->define->documentation = documentation;
    } else if (node->kind == NODE_DECLARE_TYPE) {
        node->declared_type->is_public = is_public;
        node->declared_type->documentation = documentation;
    } else if (is_public) {
        Span span = {node->span.source, start->start, start[1].start};
        Diagnostic *error = parser_fail(parser, parser_span(parser, start), "%s cannot be `pub`",
                                        node->kind == NODE_USE ? "an import" : "a test");
        diagnostic_fix(error, span, "", "leave `pub` out");
    }
}

// [ `pub` ] definition | use | test
static Node *parse_declaration(Parser *parser) {
    if (parser_accept(parser, TOKEN_PUB)) parser->statement++;
    if (at_test(parser->token)) return parse_test(parser);
    check_statement_mistakes(parser);
    if (parser_at(parser, TOKEN_USE)) return parse_use(parser, NULL);
    if (parser->grammar->starts_definition(parser->token)) {
        return parser->grammar->definition(parser);
    }
    fail_expected_declaration(parser);
    return node_begin(parser, NODE_ERROR);
}

// `mod` name. The file's name is what names a module, so the tree has no use for it.
static void skip_module_line(Parser *parser) {
    parser_advance(parser);
    parse_name(parser, "a module");
}

static void parse_declarations(Parser *parser, FileSyntax *file) {
    while (!parser_at(parser, TOKEN_END)) {
        const Token *start = parser->statement = parser->token;
        if (parser_accept(parser, TOKEN_SEMICOLON)) continue;
        if (start->kind == TOKEN_MOD && start[1].kind != TOKEN_COLON_EQUAL) {
            skip_module_line(parser);
        } else {
            Node *node = parse_declaration(parser);
            publish(parser, node, start);
            if (!parser->failed_at) VECTOR_PUSH(parser->arena, &file->declarations, node);
        }
        parser_expect(parser, TOKEN_SEMICOLON);
        if (parser->failed_at) parser_recover(parser, start);
    }
}

FileSyntax *parse_file(Context *context, Source *source) {
    FileSyntax *file = ARENA_NEW(&context->arena, FileSyntax);
    file->source = source;
    // What could not be decoded is seldom Moss at all, and would only give more errors.
    file->has_errors = source->has_encoding_error;
    if (file->has_errors) return file;

    uint32_t errors_before = context->diagnostics.error_count;
    Arena scratch = {0};
    Tokens tokens = lex_source(context, &scratch, source);
    bool is_classic = source->syntax == SYNTAX_CLASSIC;
    Parser parser = {
        .context = context,
        .arena = &context->arena,
        .scratch = &scratch,
        .tokens = &tokens,
        .grammar = is_classic ? &classic_grammar : &current_grammar,
        .is_classic = is_classic,
        .token = tokens.first,
    };
    declare_globals(&parser);
    parse_declarations(&parser, file);
    arena_free(&scratch);
    file->has_errors = context->diagnostics.error_count > errors_before;
    return file;
}
