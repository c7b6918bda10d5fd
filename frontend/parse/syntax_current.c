// The rules that only the current syntax has: definitions with `=`, types written after names,
// mutation with `&`, tags after a result, and `for x .. source`.
#include "frontend/parse/mistake.h"

#include <string.h>

// targets `=` | name type `=`
static bool starts_definition(const Token *token) {
    const Token *end = skip_targets(token);
    if (!end) return false;
    if (end->kind == TOKEN_EQUAL) return true;
    if (end != token + 1 || end->starts_line) return false;
    end = skip_type(end);
    return end && end->kind == TOKEN_EQUAL;
}

// Inside a function, the `!` of `done = !busy;` was meant as `not`.
static bool at_error_type(Parser *parser) {
    if (!parser_at(parser, TOKEN_BANG)) return false;
    const Token *token = parser->token + 1;
    while (token->kind == TOKEN_LEFT_PAREN) token++;
    bool is_type = token->kind == TOKEN_REC || token->kind == TOKEN_FN ||
                   token->kind == TOKEN_LEFT_BRACKET || parser_names_type(parser, token);
    return is_type || parser->block_depth == 0;
}

static bool at_declared_type(Parser *parser) {
    return parser_at(parser, TOKEN_REC) || parser_at(parser, TOKEN_UNION) ||
           parser_sees_word(parser, parser->token, TOKEN_ENUM) ||
           parser_sees_word(parser, parser->token, TOKEN_TYPE) || at_error_type(parser);
}

// name `=` ( use | declared_type ) | targets [ type ] `=` value
static Node *parse_definition(Parser *parser) {
    const Token *first = parser->token;
    Node *node = parse_targets(parser);
    if (!parser_at(parser, TOKEN_EQUAL)) node->define->type = parse_type(parser);
    parser_expect(parser, TOKEN_EQUAL);
    if (first->kind == TOKEN_NAME && parser->token == first + 2) {
        if (parser_at(parser, TOKEN_USE)) return parse_use(parser, first);
        if (at_declared_type(parser)) return parse_declared_type(parser, first);
    }
    return parse_defined_value(parser, node, first);
}

// Whether the tuple is of plain names, none of which is read by the value that is given to it.
// Otherwise the statement was meant to change them, and a definition would only hide them.
static bool has_only_new_names(const Parser *parser, const Node *tuple) {
    Map names = {0};
    for (uint32_t i = 0; i < tuple->items.count; i++) {
        Node *item = tuple->items.items[i];
        if (item->kind != NODE_NAME && item->kind != NODE_UNIT) return false;
        if (item->kind == NODE_NAME) map_set(parser->scratch, &names, item->name, item);
    }
    const Token *end = find_in_statement(parser->token, TOKEN_SEMICOLON);
    for (const Token *token = parser->token; end && token < end; token++) {
        if (token->kind == TOKEN_NAME && map_get(&names, token->text)) return false;
    }
    return parser_at(parser, TOKEN_EQUAL);
}

static void fail_unmarked_change(Parser *parser, const Node *place) {
    if (parser->setting == SETTING_HEADER && parser_at(parser, TOKEN_EQUAL)) {
        fail_equals_in_condition(parser, parser->token);
    } else if (place->kind == NODE_TUPLE && !has_only_new_names(parser, place)) {
        fail_several_changes(parser, place->span);
    } else if (place->kind == NODE_TUPLE) {
        Span inside = {place->span.source, place->span.start + 1, place->span.end - 1};
        Diagnostic *error = parser_fail_other_language(
            parser, place->span, "the names that take a tuple apart have no parentheses");
        fix_by_writing(error, place->span, span_text(parser->arena, inside));
    } else if (place->kind == NODE_NAME || place->kind == NODE_FIELD || place->kind == NODE_INDEX) {
        const char *sign = parser_text(parser, parser->token);
        Diagnostic *error = parser_fail(parser, place->span, "a change must be marked with `&`");
        const Token *root = parser->token;
        while (root->start > place->span.start) root--;
        diagnostic_withhold_fix(error, copy_pitfall(root, place->kind != NODE_NAME));
        diagnostic_fix(error, span_before(place->span), "&", "write `&%s %s …`",
                       span_text(parser->arena, place->span), sign);
    }
}

// `&` place assignment | expression
static Node *parse_action(Parser *parser) {
    uint32_t start = parser->token->start;
    if (parser_accept(parser, TOKEN_AMPERSAND)) {
        Node *place = parse_postfixed(parser);
        if (parser->setting != SETTING_ARM && parser_at(parser, TOKEN_COMMA)) {
            fail_several_changes(parser, parser_span(parser, parser->token));
        }
        Node *node = parse_assignment(parser, place);
        node->span.start = start;
        return node;
    }
    Node *node = parse_leading_expression(parser);
    if (token_is_assignment(parser->token)) fail_unmarked_change(parser, node);
    return node;
}

static bool starts_loop_names(const Token *token) {
    const Token *end = skip_names(token);
    return end && (token_is_range(end) || end->word == TOKEN_IN);
}

// A start value may have braces of its own, so it is the `;` and what follows it that tell.
static bool has_accumulators(const Token *token) {
    const Token *semicolon = find_in_statement(token, TOKEN_SEMICOLON);
    return semicolon && starts_loop_names(semicolon + 1);
}

// Go's `for i := range l` gives the indexes, where one name gives Moss's items.
static void check_go_range(Parser *parser, const Token *sign) {
    if (sign[1].kind != TOKEN_NAME || sign[2].kind != TOKEN_NAME) return;
    if (strcmp(sign[1].text, "range") != 0) return;
    Span span = parser_span_between(parser, sign, sign + 1);
    Diagnostic *error = parser_fail_other_language(parser, span, "a loop needs no `range`");
    if (sign[-2].kind == TOKEN_COMMA) {
        diagnostic_hint(error, "write `for i, x .. l`, which walks a string by bytes");
    } else {
        diagnostic_hint(error, "`for x .. l` gives the items, and `for i, _ .. l` the indexes");
    }
}

// Recognises the headers of the classic syntax, which are those of most other languages too.
static void check_loop_header(Parser *parser, const Token *keyword) {
    const Token *token = parser->token;
    const Token *sign = skip_names(token);
    const Token *brace = find_in_statement(token, TOKEN_LEFT_BRACE);
    Span span = parser_span(parser, keyword);
    check_loop_mistakes(parser);
    if (token == brace) {
        fix_by_writing(parser_fail_other_syntax(parser, span, "a bare `for`"), span, "while true");
    }
    if (!brace || has_accumulators(token)) return;
    check_typed_loop_variable(parser, parser->token);
    if (sign && (sign->kind == TOKEN_COLON_EQUAL || sign->kind == TOKEN_EQUAL)) {
        check_go_range(parser, sign);
        span = parser_span(parser, sign);
        fix_by_writing(parser_fail_other_syntax(parser, span, "a loop that defines its item"), span,
                       "..");
    } else if (sign && sign->kind == TOKEN_COLON) {
        span = parser_span(parser, sign);
        fix_by_writing(parser_fail_other_language(parser, span, "a loop has no `:`"), span, "..");
    } else {
        check_mistaken_shape(parser);
        fix_by_writing(parser_fail_other_syntax(parser, span, "`for` with a condition"), span,
                       "while");
    }
}

static void parse_loop_separator(Parser *parser) {
    const Token *token = parser->token;
    if (parser_accept(parser, TOKEN_DOT_DOT)) return;
    if (token->word == TOKEN_IN) {
        Span span = parser_span(parser, token);
        Diagnostic *error = parser_fail_other_syntax(parser, span, "`for … in`");
        if (token[-2].kind == TOKEN_COMMA) {
            diagnostic_withhold_fix(error,
                                    "the first of two names counts the items; to take a pair "
                                    "apart, give it one name and write `a, b = item;`");
        }
        fix_by_writing(error, span, "..");
    } else {
        Diagnostic *error = parser_fail(parser, parser_span(parser, token),
                                        "expected `..` between the loop's name and its source");
        diagnostic_hint(error, "write `for x .. list` or `for i .. 0..<n`");
    }
}

// `for` [ accumulators ] loop_names `..` source block
static Node *parse_loop(Parser *parser) {
    Node *node = loop_begin(parser);
    LoopSyntax *loop = node->loop;
    const Token *keyword = parser_advance(parser);
    if (!starts_loop_names(parser->token) && !token_is_range(parser->token + 1)) {
        check_loop_header(parser, keyword);
        parse_accumulators(parser, &loop->accumulators);
    }
    parse_loop_names(parser, loop);
    parse_loop_separator(parser);
    loop->source = parse_in(parser, SETTING_HEADER, parse_expression);
    loop->body = parse_block(parser);
    return node_finish(parser, node);
}

static void check_missing_type(Parser *parser, Identifier name) {
    if (!parser_at(parser, TOKEN_COMMA) && !parser_at(parser, TOKEN_EQUAL) &&
        !token_is_closer(parser->token)) {
        return;
    }
    const char *spelling = name.name ? name.name : "_";
    Diagnostic *error = parser_fail(parser, name.span, "`%s` needs a type", spelling);
    diagnostic_hint(error, "each name has its own type after it, as in `%s i64`", spelling);
}

// name parameter_type [ `=` default ]
static void parse_parameter(Parser *parser, SlotList *parameters) {
    check_type_before_name(parser);
    parser_declare(parser, parser->token);
    Slot slot = {.name = parse_name_or_skip(parser, "a parameter")};
    check_missing_type(parser, slot.name);
    slot.type = parse_parameter_type(parser);
    if (parser_accept(parser, TOKEN_EQUAL)) {
        slot.value = parse_in(parser, SETTING_PLAIN, parse_expression);
    }
    VECTOR_PUSH(parser->arena, parameters, slot);
}

// name type [ `=` default ] | name `=` default
static void parse_field(Parser *parser, SlotList *fields) {
    check_type_before_name(parser);
    Slot slot = {.name = parse_name(parser, "a field")};
    if (!parser_at(parser, TOKEN_EQUAL)) {
        check_missing_type(parser, slot.name);
        slot.type = parse_type(parser);
    }
    if (parser_accept(parser, TOKEN_EQUAL)) {
        slot.value = parse_in(parser, SETTING_PLAIN, parse_expression);
    }
    VECTOR_PUSH(parser->arena, fields, slot);
}

static void check_classic_result(Parser *parser) {
    const Token *token = parser->token;
    const Token *names_end = skip_names(token);
    const Token *result = token->kind == TOKEN_FAT_ARROW ? token + 1 : skip_tags(token);
    if (result) {
        Span span = parser_span_between(parser, token, result - 1);
        Diagnostic *error = parser_fail_other_syntax(parser, span, "`=>` before a result");
        diagnostic_hint(error, "write the result and then the tags, as in `fn() unit & io`");
    } else if (names_end && names_end->kind == TOKEN_COLON) {
        Span span = parser_span_between(parser, token, names_end);
        diagnostic_hint(parser_fail_other_syntax(parser, span, "a named result"),
                        "return a tuple, as in `fn() (i64, i64)`");
    }
}

static void parse_tag(Parser *parser, FunctionSyntax *function) {
    VECTOR_PUSH(parser->arena, &function->tags, parse_name(parser, "a module"));
    if (!parser_at(parser, TOKEN_COLON_COLON)) return;
    const Token *name = parser->token - 1;
    Span span = parser_span_between(parser, name, name + 2);
    fix_by_writing(parser_fail_other_syntax(parser, span, "a tag with `::`"), span, name->text);
}

// [ type ] { `&` tag }
static void parse_result(Parser *parser, Node *node) {
    FunctionSyntax *function = node->function;
    bool is_type = node->kind == NODE_FUNCTION_TYPE;
    if (!is_type) check_classic_result(parser);
    if (token_starts_type(parser->token) && !(is_type && parser->token->starts_line)) {
        function->result = parse_type(parser);
    }
    while (parser_accept(parser, TOKEN_AMPERSAND)) parse_tag(parser, function);
    function->tag_position = span_after(parser_span(parser, parser->token - 1));
}

const Grammar current_grammar = {
    .starts_definition = starts_definition,
    .definition = parse_definition,
    .action = parse_action,
    .loop = parse_loop,
    .parameter = parse_parameter,
    .field = parse_field,
    .result = parse_result,
    .ratio_sign = TOKEN_COLON,
    .module_separator = TOKEN_COLON_COLON,
};
