// The rules that only the classic syntax has: `:=` and `::`, types after a colon, mutation without
// a mark, grouped parameters, named results, tags before `=>`, and a `for` for every kind of loop.
#include "frontend/parse/mistake.h"

#include <string.h>

// `x: T` is a cast unless what follows the type can only belong to a definition.
static bool starts_typed_definition(const Token *type) {
    if (!skip_type_operand(type)) return true;
    const Token *end = skip_type(type);
    if (!end) return false;
    return end->kind == TOKEN_EQUAL || end->kind == TOKEN_SEMICOLON || end->kind == TOKEN_END ||
           end->kind == TOKEN_LEFT_BRACKET || (end->starts_line && token_is_word(end));
}

// targets `:=` | name `:` type | name ` ::` | `_` `=`
static bool starts_definition(const Token *token) {
    const Token *sign = skip_targets(token);
    if (!sign) return false;
    if (sign->kind == TOKEN_COLON_EQUAL) return true;
    if (sign != token + 1) return false;
    if (sign->kind == TOKEN_COLON) return starts_typed_definition(sign + 1);
    if (token->kind == TOKEN_UNDERSCORE) return sign->kind == TOKEN_EQUAL;
    return sign->kind == TOKEN_COLON_COLON && sign->follows_space;
}

// `[*]T[a, b]` reads as a generic type, but a `[*]` list must have a value, so those are its items.
static void take_arguments_as_items(Parser *parser, DefineSyntax *define) {
    Node *list_type = define->type;
    if (list_type->kind != NODE_LIST_TYPE || !list_type->list_type.infers_length) return;
    const Node *item = list_type->list_type.item;
    if (item->kind != NODE_INDEX) return;
    Node *list = node_begin(parser, NODE_LIST);
    list->span.start = (parser->token - 1 - parser->token[-1].to_opener)->start;
    list->items = item->apply.arguments;
    list_type->list_type.item = item->apply.base;
    list_type->span.end = item->apply.base->span.end;
    define->value = node_finish(parser, list);
}

// `:` type [ `=` value | list ]
static Node *parse_typed_definition(Parser *parser, Node *node, const Token *name) {
    node->define->type = parse_type(parser);
    if (parser_accept(parser, TOKEN_EQUAL) || parser_at(parser, TOKEN_LEFT_BRACKET)) {
        return parse_defined_value(parser, node, name);
    }
    take_arguments_as_items(parser, node->define);
    parser_declare(parser, name);
    return node_finish(parser, node);
}

// Only a generic union or alias needs its keyword, to hang the type parameters on.
static void check_type_keyword(Parser *parser) {
    const Token *token = parser->token;
    bool is_keyword =
        parser_sees_word(parser, token, TOKEN_UNION) || parser_sees_word(parser, token, TOKEN_TYPE);
    if (!is_keyword || !token_starts_type(token + 1) || parser_at_generic_keyword(parser)) return;
    const char *construct = arena_format(parser->scratch, "`%s`", token->text);
    Diagnostic *error = parser_fail_other_syntax(parser, parser_span(parser, token), construct);
    Span span = {error->span.source, token[-1].start, token->end};
    diagnostic_fix(error, span, "::", "write `%s :: …` with no keyword",
                   parser_text(parser, token - 2));
}

static Node *parse_definition(Parser *parser) {
    const Token *first = parser->token;
    Node *node = parse_targets(parser);
    TokenKind sign = parser_advance(parser)->kind;
    if (sign == TOKEN_COLON) return parse_typed_definition(parser, node, first);
    check_type_keyword(parser);
    if (sign == TOKEN_COLON_COLON) {
        check_struct_value(parser);
        return parse_declared_type(parser, first);
    }
    if (first->kind == TOKEN_NAME && parser->token == first + 2 && parser_at(parser, TOKEN_USE)) {
        return parse_use(parser, first);
    }
    return parse_defined_value(parser, node, first);
}

static Node *parse_place_or_skip(Parser *parser) {
    if (parser_at(parser, TOKEN_UNDERSCORE)) return node_of_token(parser, NODE_UNIT);
    return parse_postfixed(parser);
}

// place `,` place { `,` place } `=` expression
static Node *parse_parallel_assignment(Parser *parser, Node *first) {
    Node *places = node_begin_with(parser, NODE_TUPLE, first);
    VECTOR_PUSH(parser->arena, &places->items, first);
    while (parser_accept(parser, TOKEN_COMMA)) {
        VECTOR_PUSH(parser->arena, &places->items, parse_place_or_skip(parser));
    }
    places = node_finish(parser, places);
    if (!parser_at(parser, TOKEN_EQUAL)) parser_fail_expected(parser, "`=` or `:=`");
    return parse_assignment(parser, places);
}

// place assignment | expression
static Node *parse_action(Parser *parser) {
    const Token *token = parser->token;
    if (token->kind == TOKEN_AMPERSAND) {
        Span span = parser_span(parser, token);
        diagnostic_fix(parser_fail_other_syntax(parser, span, "`&` before a change"), span, "",
                       "leave the `&` out");
    }
    bool skips = token->kind == TOKEN_UNDERSCORE && token[1].kind == TOKEN_COMMA;
    Node *node = skips ? parse_place_or_skip(parser) : parse_leading_expression(parser);
    bool is_place =
        skips || node->kind == NODE_NAME || node->kind == NODE_FIELD || node->kind == NODE_INDEX;
    if (is_place && parser->setting != SETTING_ARM && parser_at(parser, TOKEN_COMMA)) {
        return parse_parallel_assignment(parser, node);
    }
    if (!token_is_assignment(parser->token)) return node;
    node = parse_assignment(parser, node);
    node->binary.may_drop_results = true;
    return node;
}

// loop_names ( `in` | `:=` | `=` )
static bool starts_clause(const Token *token) {
    const Token *sign = skip_names(token);
    if (!sign) return token_is_word(token) && token[1].kind == TOKEN_IN;
    return sign->kind == TOKEN_IN || sign->kind == TOKEN_COLON_EQUAL || sign->kind == TOKEN_EQUAL;
}

// A first clause with no range in it and another clause after it starts a fold.
static bool starts_accumulators(const Token *token) {
    for (; token->kind != TOKEN_SEMICOLON; token = token_after(token)) {
        if (token_is_range(token) || token_is_closer(token) || token->kind == TOKEN_IN ||
            token->kind == TOKEN_LEFT_BRACE || token->kind == TOKEN_END) {
            return false;
        }
    }
    return starts_clause(token + 1);
}

static Node *parse_inner_loop(Parser *parser);

// clause source ( `;` inner_loop | block )
static Node *parse_clauses(Parser *parser, Node *node) {
    LoopSyntax *loop = node->loop;
    if (!starts_clause(parser->token)) {
        check_typed_loop_variable(parser, parser->token);
        parser_fail_expected(parser, "a name and `in` or `=`");
    }
    parse_loop_names(parser, loop);
    if (parser_at(parser, TOKEN_COMMA)) parser_fail_expected(parser, "`in`");
    parser_advance(parser);
    loop->source = parse_in(parser, SETTING_HEADER, parse_expression);
    loop->body = parser_accept(parser, TOKEN_SEMICOLON)
                     ? node_block_around(parser, parse_nested(parser, parse_inner_loop))
                     : parse_block(parser);
    return node_finish(parser, node);
}

static Node *parse_inner_loop(Parser *parser) {
    Node *node = loop_begin(parser);
    node->loop->is_nest = true;
    return parse_clauses(parser, node);
}

// [ condition ] block
static Node *parse_open_loop(Parser *parser, Node *node) {
    check_typed_loop_variable(parser, parser->token);
    const Token *sign = skip_names(parser->token);
    if (sign && sign->kind == TOKEN_DOT_DOT) {
        Span span = parser_span(parser, sign);
        fix_by_writing(parser_fail_other_syntax(parser, span, "`for x .. source`"), span, "in");
    }
    node->branch.condition =
        parser_at_bare_body(parser) ? NULL : parse_in(parser, SETTING_HEADER, parse_expression);
    node->branch.body = parse_block(parser);
    return node_finish(parser, node);
}

// `for` ( [ accumulators ] clauses | open_loop )
static Node *parse_loop(Parser *parser) {
    const Token *header = parser->token + 1;
    bool is_fold = starts_accumulators(header);
    bool is_open = !is_fold && !starts_clause(header);
    Node *node = is_open ? node_begin(parser, NODE_WHILE) : loop_begin(parser);
    parser_advance(parser);
    check_loop_mistakes(parser);
    if (is_fold) parse_accumulators(parser, &node->loop->accumulators);
    return is_open ? parse_open_loop(parser, node) : parse_clauses(parser, node);
}

// name { `,` name }; returns the index of the first slot that it adds.
static uint32_t parse_group_names(Parser *parser, SlotList *slots, bool are_variables) {
    uint32_t first = slots->count;
    do {
        if (are_variables) parser_declare(parser, parser->token);
        Identifier name = are_variables ? parse_name_or_skip(parser, "a parameter")
                                        : parse_name(parser, "a field");
        VECTOR_PUSH(parser->arena, slots, (Slot){.name = name});
    } while (parser_accept(parser, TOKEN_COMMA));
    return first;
}

// `:` type
static void parse_group_type(Parser *parser, SlotList *slots, uint32_t first,
                             Node *(*rule)(Parser *parser)) {
    if (token_starts_type(parser->token) || parser_at(parser, TOKEN_AMPERSAND)) {
        fail_type_without_colon(parser);
    }
    if (!parser_accept(parser, TOKEN_COLON)) parser_fail_expected(parser, "`:` and a type");
    Node *type = rule(parser);
    for (uint32_t i = first; i < slots->count; i++) slots->items[i].type = type;
}

// names `:` parameter_type [ `=` defaults ]
static void parse_parameters(Parser *parser, SlotList *parameters) {
    check_type_before_name(parser);
    uint32_t first = parse_group_names(parser, parameters, true);
    parse_group_type(parser, parameters, first, parse_parameter_type);
    if (parser_accept(parser, TOKEN_EQUAL)) {
        parse_slot_values(parser, parameters, first, SETTING_PLAIN, "parameter");
    }
}

// names `:` type [ `=` defaults ] | names `:=` defaults
static void parse_fields(Parser *parser, SlotList *fields) {
    check_type_before_name(parser);
    uint32_t first = parse_group_names(parser, fields, false);
    if (parser_at(parser, TOKEN_EQUAL)) fail_definition_without_colon(parser);
    if (!parser_accept(parser, TOKEN_COLON_EQUAL)) {
        parse_group_type(parser, fields, first, parse_type);
        if (!parser_accept(parser, TOKEN_EQUAL)) return;
    }
    parse_slot_values(parser, fields, first, SETTING_PLAIN, "field");
}

// tag { `&` tag }, where `io::cli` stands for `io`.
static void parse_tags(Parser *parser, FunctionSyntax *function) {
    do {
        VECTOR_PUSH(parser->arena, &function->tags, parse_name(parser, "a module"));
        while (parser_accept(parser, TOKEN_COLON_COLON)) parse_member_name(parser, "an effect");
    } while (parser_accept(parser, TOKEN_AMPERSAND));
}

static bool is_console_tag(const Token *token) {
    return token->kind == TOKEN_NAME && token[1].kind == TOKEN_COLON_COLON &&
           token[2].kind == TOKEN_NAME && strcmp(token->text, "io") == 0 &&
           strcmp(token[2].text, "cli") == 0;
}

// names `:` type { `,` names `:` type }
static void parse_named_results(Parser *parser, SlotList *results) {
    do {
        uint32_t first = parse_group_names(parser, results, true);
        parse_group_type(parser, results, first, parse_type);
    } while (parser_accept(parser, TOKEN_COMMA));
}

static void check_misplaced_tags(Parser *parser) {
    const Token *token = parser->token;
    if (is_console_tag(token)) {
        Span span = parser_span_between(parser, token, token + 2);
        const char *missing = token_starts_type(token + 3) ? " =>" : " => nil";
        diagnostic_fix(parser_fail(parser, span, "tags are followed by `=>` and a result"),
                       span_after(span), missing, "write `io::cli%s`", missing);
    }
    const Token *end = token_starts_type(token) ? skip_type(token) : token;
    if (end && end->kind == TOKEN_AMPERSAND && end[1].kind == TOKEN_NAME) {
        Span span = parser_span_between(parser, end, end + 1);
        diagnostic_hint(parser_fail_other_syntax(parser, span, "a tag after the result"),
                        "write the tags first, as in `fn() io::cli => nil`");
    }
}

// [ [ tags ] `=>` ] [ type | named_results ]
static void parse_result(Parser *parser, Node *node) {
    FunctionSyntax *function = node->function;
    bool is_type = node->kind == NODE_FUNCTION_TYPE;
    if (skip_tags(parser->token)) parse_tags(parser, function);
    function->tag_position = span_after(parser_span(parser, parser->token - 1));
    bool has_arrow = parser_accept(parser, TOKEN_FAT_ARROW);
    if (!is_type) check_misplaced_tags(parser);

    const Token *names_end = skip_names(parser->token);
    bool is_on_next_line = is_type && parser->token->starts_line;
    if (!is_type && names_end && names_end->kind == TOKEN_COLON) {
        parse_named_results(parser, &function->named_results);
    } else if (has_arrow || (token_starts_type(parser->token) && !is_on_next_line)) {
        function->result = parse_type(parser);
    }
}

const Grammar classic_grammar = {
    .starts_definition = starts_definition,
    .definition = parse_definition,
    .action = parse_action,
    .loop = parse_loop,
    .parameter = parse_parameters,
    .field = parse_fields,
    .result = parse_result,
    .ratio_sign = TOKEN_SLASH,
    .module_separator = TOKEN_DOT,
};
