// A signature is the declaration's own tokens, less bodies, comments and whatever is private.
#include "driver/doc/signature.h"

#include <string.h>

enum { LINE_WIDTH = 80, LONGEST_VALUE = 60 };

static bool is_classic(const Signer *signer) {
    return signer->tokens.source->syntax == SYNTAX_CLASSIC;
}

static bool hugs_its_contents(const Token *token) {
    return token->kind == TOKEN_LEFT_PAREN || token->kind == TOKEN_LEFT_BRACKET;
}

static bool is_hugging_closer(const Token *token) {
    return token->kind == TOKEN_RIGHT_PAREN || token->kind == TOKEN_RIGHT_BRACKET;
}

// The tokens between two offsets, on one line.
static const char *spell(const Signer *signer, uint32_t start, uint32_t end) {
    const Source *source = signer->tokens.source;
    const Token *first = token_starting(&signer->tokens, (Span){source, start, end});
    Text text = {0};
    for (const Token *token = first; token < signer->tokens.end && token->end <= end; token++) {
        if (token->kind == TOKEN_COMMA && is_hugging_closer(token + 1)) continue;
        bool is_apart = token > first && token[-1].end < token->start;
        if (is_apart && !hugs_its_contents(token - 1) && !is_hugging_closer(token)) {
            text_append(signer->arena, &text, " ");
        }
        text_append_bytes(signer->arena, &text, source->text + token->start,
                          token->end - token->start);
    }
    return text_string(&text);
}

static const char *spell_node(const Signer *signer, const Node *node) {
    return spell(signer, node->span.start, node->span.end);
}

// `name T = value`, where either of the last two may be NULL.
static const char *spell_binding(const Signer *signer, Name name, const char *type,
                                 const char *value) {
    Text text = {0};
    text_append(signer->arena, &text, name);
    if (type) text_append_format(signer->arena, &text, is_classic(signer) ? ": %s" : " %s", type);
    const char *equals = is_classic(signer) && !type ? ":=" : "=";
    if (value) text_append_format(signer->arena, &text, " %s %s", equals, value);
    return text_string(&text);
}

static bool is_type_parameter(const FunctionSyntax *function, Name name) {
    for (uint32_t i = 0; i < function->type_parameters.count; i++) {
        if (function->type_parameters.items[i].name == name) return true;
    }
    return false;
}

// Outside its module, a function's tags are its module's name and its own type parameters.
static const char *outside_tags(const Signer *signer, const FunctionSyntax *function) {
    Text text = {0};
    bool has_module = false;
    for (uint32_t i = 0; i < function->tags.count; i++) {
        Name tag = function->tags.items[i].name;
        bool is_module = !is_type_parameter(function, tag);
        if (is_module && has_module) continue;
        has_module |= is_module;
        text_append_format(signer->arena, &text, i > 0 ? " & %s" : "%s",
                           is_module ? signer->tag : tag);
    }
    return text_string(&text);
}

static const char *function_signature(const Signer *signer, Identifier name, const Node *node) {
    const FunctionSyntax *function = node->function;
    uint32_t end = function->body ? function->body->span.start : node->span.end;
    if (function->tags.count == 0) return spell(signer, name.span.start, end);
    const char *before = spell(signer, name.span.start, function->tags.items[0].span.start);
    const Token *last_tag = token_ending(&signer->tokens, function->tag_position);
    const char *after = last_tag[1].start < end ? spell(signer, last_tag[1].start, end) : "";
    return arena_format(signer->arena, "%s %s%s%s", before, outside_tags(signer, function),
                        *after ? " " : "", after);
}

// Whether a value is made with more than a user of the module can see.
static bool is_opaque(const Node *node, void *data) {
    const Signer *signer = data;
    if (node->kind == NODE_PATH || node->kind == NODE_FUNCTION || node_is_control(node)) {
        return true;
    }
    for (uint32_t i = 0; node->kind == NODE_NAME && i < signer->private_names.count; i++) {
        if (signer->private_names.items[i] == node->name) return true;
    }
    for (uint32_t i = 0; node->kind == NODE_RECORD && i < node->record.fields.count; i++) {
        if (node->record.fields.items[i].name.name[0] == '_') return true;
    }
    return node_any_child(node, is_opaque, data);
}

static bool defines_function(const DefineSyntax *define) {
    return define->shape == DEFINE_ONE && !define->type && define->value->kind == NODE_FUNCTION;
}

bool signature_needs_type(const Node *node) {
    if (node->kind != NODE_DEFINE) return false;
    const DefineSyntax *define = node->define;
    return define->shape != DEFINE_ONE || (!define->type && !defines_function(define));
}

// A cast that only gives the type again is left out.
static const char *global_signature(const Signer *signer, const DefineSyntax *define, Name name) {
    bool is_single = define->shape == DEFINE_ONE;
    const char *type = is_single && define->type ? spell_node(signer, define->type)
                                                 : map_get(&signer->global_types, name);
    const Node *value = is_single ? define->value : NULL;
    if (type && value && value->kind == NODE_CAST && value->typed.operand->kind == NODE_NUMBER &&
        strcmp(type, spell_node(signer, value->typed.type)) == 0) {
        value = value->typed.operand;
    }
    const char *shown =
        value && !is_opaque(value, (void *)signer) ? spell_node(signer, value) : NULL;
    return spell_binding(signer, name, type,
                         shown && strlen(shown) <= LONGEST_VALUE ? shown : NULL);
}

static void append_member_comment(Arena *arena, Text *text, const char *comment) {
    for (char *rest = arena_format(arena, "%s", comment); rest;) {
        const char *line = strsep(&rest, "\n");
        text_append_format(arena, text, "\n    ///%s%s", *line ? " " : "", line);
    }
}

// The braces of a record or an enum, with all on one line or each member on its own.
static const char *spell_members(const Signer *signer, const TypeSyntax *type, bool is_tall) {
    Arena *arena = signer->arena;
    const char *gap = is_tall ? "\n    " : " ";
    Text text = {0};
    bool hides_some = false;
    for (uint32_t i = 0; i < type->fields.count; i++) {
        const Slot *slot = &type->fields.items[i];
        if (type->kind == DECLARE_RECORD && slot->name.name[0] == '_') {
            hides_some = true;
            continue;
        }
        if (text.count > 0) text_append(arena, &text, ",");
        if (slot->documentation) append_member_comment(arena, &text, slot->documentation);
        text_append_format(arena, &text, "%s%s", gap,
                           spell_binding(signer, slot->name.name,
                                         slot->type ? spell_node(signer, slot->type) : NULL,
                                         slot->value ? spell_node(signer, slot->value) : NULL));
    }
    if (text.count > 0 && (is_tall || hides_some)) text_append(arena, &text, ",");
    if (hides_some) text_append_format(arena, &text, "%s/* private fields */", gap);
    if (text.count == 0) return "{}";
    return arena_format(arena, "{%s%s}", text_string(&text), is_tall ? "\n" : " ");
}

static const char *type_signature(const Signer *signer, const TypeSyntax *type) {
    if (type->type) return spell(signer, type->name.span.start, type->type->span.end);
    const Token *brace = token_starting(&signer->tokens, type->name.span);
    while (brace < signer->tokens.end && brace->kind != TOKEN_LEFT_BRACE) brace++;
    const char *head = spell(signer, type->name.span.start, brace->start);
    const char *members = spell_members(signer, type, false);
    if (strchr(members, '\n') || strlen(head) + strlen(members) >= LINE_WIDTH) {
        members = spell_members(signer, type, true);
    }
    return arena_format(signer->arena, "%s %s", head, members);
}

const char *signature_of(const Signer *signer, const Node *node, Identifier name) {
    if (node->kind == NODE_DECLARE_TYPE) return type_signature(signer, node->declared_type);
    if (defines_function(node->define)) {
        return function_signature(signer, name, node->define->value);
    }
    return global_signature(signer, node->define, name.name);
}
