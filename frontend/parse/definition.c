// The parts of definitions that both syntaxes share: the names defined, the value, imports, and the
// bodies of declared types.
#include "frontend/parse/mistake.h"

#include <string.h>

static void parse_target(Parser *parser, DefineSyntax *define) {
    VECTOR_PUSH(parser->arena, &define->names, parse_name_or_skip(parser, "a variable"));
}

// name { `,` name } | `[` { name `,` } `]` | `{` { name `,` } `}`
Node *parse_targets(Parser *parser) {
    Node *node = node_begin(parser, NODE_DEFINE);
    DefineSyntax *define = node->define = ARENA_NEW(parser->arena, DefineSyntax);
    define->defaults_constants = define->may_drop_results = parser->is_classic;
    if (token_is_opener(parser->token)) {
        define->shape = parser_at(parser, TOKEN_LEFT_BRACE) ? DEFINE_RECORD : DEFINE_LIST;
        TokenKind closer = parser_advance(parser)->kind + 1;
        do {
            parse_target(parser, define);
            parser_end_item(parser, closer);
        } while (parser_has_item(parser, closer));
    } else {
        parse_target(parser, define);
        while (parser_accept(parser, TOKEN_COMMA)) parse_target(parser, define);
        define->shape = define->names.count > 1 ? DEFINE_TUPLE : DEFINE_ONE;
    }
    return node;
}

// The names come into scope after the value, except that a function can call itself.
Node *parse_defined_value(Parser *parser, Node *node, const Token *first_target) {
    if (parser_at(parser, TOKEN_FN)) parser_declare(parser, first_target);
    check_struct_value(parser);
    bool is_extern = parser_sees_word(parser, parser->token, TOKEN_EXTERN);
    node->define->value = is_extern ? parse_extern(parser) : parse_expression(parser);
    check_bare_swap(parser, first_target);
    check_bare_tuple(parser, node->define->value);
    parser_declare_between(parser, first_target, skip_targets(first_target));
    return node_finish(parser, node);
}

// Gives a value to each slot from `first` on.
void parse_slot_values(Parser *parser, SlotList *slots, uint32_t first, Setting setting,
                       const char *role) {
    for (uint32_t i = first; i < slots->count; i++) {
        Slot *slot = &slots->items[i];
        if (i > first && !parser_accept(parser, TOKEN_COMMA)) {
            Diagnostic *error = parser_fail(parser, slot->name.span, "this %s has no value", role);
            diagnostic_hint(error, "give each of the %u names a value of its own",
                            slots->count - first);
        }
        slot->value = parse_in(parser, setting, parse_expression);
    }
}

static void parse_module_name(Parser *parser, Node *node) {
    const Token *token = parser->token;
    if (token->kind == TOKEN_STAR || token->kind == TOKEN_LEFT_BRACE) {
        Span span = parser_span_between(parser, token - 1, token_after(token) - 1);
        Diagnostic *error = parser_fail_other_language(
            parser, span, "`use` imports a module, not the names inside it");
        diagnostic_fix(error, span, "", "import the module, and write `%s::name` for each",
                       parser_text(parser, token - 2));
    }
    VECTOR_PUSH(parser->arena, &node->use.path, parse_member_name(parser, "a module"));
}

static void check_module_separator(Parser *parser) {
    const Token *token = parser->token;
    if (token->kind != TOKEN_DOT && token->kind != TOKEN_COLON_COLON) return;
    Span span = parser_span(parser, token);
    const char *construct =
        parser_spell(parser, "a module path with `.`", "a module path with `::`");
    Diagnostic *error = parser_fail_other_syntax(parser, span, construct);
    if (strcmp(token[-1].text, "lime") == 0 && !parser->is_classic) {
        diagnostic_fix(error, parser_span_between(parser, token - 1, token), "", "write `use %s;`",
                       parser_text(parser, token + 1));
    } else {
        fix_by_writing(error, span, token_spelling(parser->grammar->module_separator));
    }
}

// `use` name { separator name }
Node *parse_use(Parser *parser, const Token *alias) {
    if (parser->block_depth > 0) {
        parser_fail(parser, parser_span(parser, parser->token),
                    "`use` belongs at the top level of the file");
    }
    Node *node = node_of_token(parser, NODE_USE);
    IdentifierList *path = &node->use.path;
    parse_module_name(parser, node);
    if (parser->is_classic && strcmp(path->items[0].name, "lime") == 0 &&
        parser_at(parser, TOKEN_DOT)) {
        node->use.is_standard = true;
        path->count = 0;
    }
    while (parser_accept(parser, parser->grammar->module_separator)) {
        parse_module_name(parser, node);
    }
    check_module_separator(parser);
    check_import_as(parser, node);

    node->use.name = VECTOR_LAST(path);
    if (alias) {
        node->use.name = (Identifier){alias->text, parser_span(parser, alias)};
        node->span.start = alias->start;
    }
    return node_finish(parser, node);
}

static void parse_enum_member(Parser *parser, SlotList *members) {
    VECTOR_PUSH(parser->arena, members, (Slot){.name = parse_name(parser, "a member")});
    if (parser_at(parser, TOKEN_EQUAL) || token_is_opener(parser->token)) {
        Diagnostic *error = parser_fail(parser, parser_span(parser, parser->token),
                                        "the members of an enum hold no values");
        diagnostic_hint(error,
                        "each casts to its position from 0; for more, use a union of records");
    }
}

// `{` { member `,` } `}`
static void parse_members(Parser *parser, SlotList *members,
                          void (*member)(Parser *parser, SlotList *members)) {
    parser_expect(parser, TOKEN_LEFT_BRACE);
    for (; parser_has_item(parser, TOKEN_RIGHT_BRACE); parser_end_item(parser, TOKEN_RIGHT_BRACE)) {
        uint32_t first = members->count;
        const char *documentation =
            token_documentation(parser->arena, parser->tokens, parser->token);
        member(parser, members);
        for (uint32_t i = first; i < members->count; i++) {
            members->items[i].documentation = documentation;
        }
    }
}

// `union[T] T | unit` has a type parameter, but `union [N]u8 | unit` has a list of length N.
bool parser_at_generic_keyword(const Parser *parser) {
    const Token *bracket = parser->token + 1;
    if (bracket->kind != TOKEN_LEFT_BRACKET || bracket[1].kind != TOKEN_NAME) return false;
    return bracket[2].kind == TOKEN_COMMA ||
           (bracket[2].kind == TOKEN_RIGHT_BRACKET && !bracket->follows_space);
}

// [ ( `union` | `type` ) [ type_parameters ] ] type
static void parse_union_or_alias(Parser *parser, TypeSyntax *type) {
    bool is_union = parser_sees_word(parser, parser->token, TOKEN_UNION);
    bool has_keyword = is_union || parser_sees_word(parser, parser->token, TOKEN_TYPE);
    if (has_keyword && !type->is_error) {
        bool is_generic = parser_at_generic_keyword(parser);
        parser_advance(parser);
        if (is_generic) parse_type_parameters(parser, &type->type_parameters);
    }
    type->type = parse_type(parser);
    if (!has_keyword && !type->is_error) is_union = type->type->kind == NODE_UNION_TYPE;
    type->kind = is_union ? DECLARE_UNION : DECLARE_ALIAS;
}

// [ `!` ] ( `rec` [ type_parameters ] members | `enum` members | union_or_alias )
Node *parse_declared_type(Parser *parser, const Token *name) {
    Node *node = node_begin(parser, NODE_DECLARE_TYPE);
    TypeSyntax *type = node->declared_type = ARENA_NEW(parser->arena, TypeSyntax);
    node->span.start = name->start;
    type->name = (Identifier){name->text, parser_span(parser, name)};
    type->defaults_constants = parser->is_classic;
    type->is_error = parser_accept(parser, TOKEN_BANG);

    HiddenKeywords outer = parser->scope;
    if (parser_accept(parser, TOKEN_REC)) {
        type->kind = DECLARE_RECORD;
        parse_type_parameters(parser, &type->type_parameters);
        parse_members(parser, &type->fields, parser->grammar->field);
    } else if (!type->is_error && parser_sees_word(parser, parser->token, TOKEN_ENUM)) {
        type->kind = DECLARE_ENUM;
        parser_advance(parser);
        parse_members(parser, &type->fields, parse_enum_member);
    } else {
        parse_union_or_alias(parser, type);
    }
    parser->scope = outer;
    parser_declare(parser, name);
    return node_finish(parser, node);
}
