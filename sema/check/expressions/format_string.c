// Checks a format string against the values that fill its holes.
#include "sema/check/checker.h"
#include "sema/check/expressions/format_string_syntax.h"

#include <string.h>

static bool has_decimals(const Type *type) {
    return type_is_float(type) || type->kind == TYPE_RAT;
}

static bool takes_precision(Type *type) {
    for (uint32_t i = 0; i < type_case_count(type); i++) {
        if (has_decimals(type_case(type, i))) return true;
    }
    return type->kind == TYPE_STR;
}

// Describes the kind of value that the hole needs, or returns NULL if the type is of that kind.
static const char *unmet_need(FormatSpec spec, Type *type) {
    if (strchr("dxobc", spec.verb)) return type_is_integer(type) ? NULL : "an integer";
    if (spec.verb == 'f') return has_decimals(type) ? NULL : "a float or a `rat`";
    if (spec.verb == 's') return type->kind == TYPE_STR ? NULL : "a string";
    if (spec.precision < 0 || takes_precision(type)) return NULL;
    return "a float, a `rat` or a string, since it has a precision";
}

static Expr *check_hole(Checker *checker, const Node *node, FormatSpec spec) {
    Expr *value = check_open(checker, node, NULL);
    bool wants_decimals = spec.verb == 'f' || (spec.verb == 'v' && spec.precision >= 0);
    value = settle(checker, value);
    if (wants_decimals && value->kind == EXPR_CONSTANT && value->type->kind == TYPE_I64 &&
        node_ungrouped(node)->kind != NODE_CAST) {
        value = convert(checker, value, simple(checker, TYPE_RAT));
    }
    const char *need = is_poison(value->type) ? NULL : unmet_need(spec, value->type);
    if (need) {
        Diagnostic *error =
            check_error(checker, "format-type", node->span, "this is `%s`, but its hole needs %s",
                        spell(checker, value->type), need);
        diagnostic_hint(error, "`{}` and `%%v` print any value");
    }
    return value;
}

// `"{x}"` is plain text, but if there is an `x`, it was probably meant to show it.
static void warn_of_interpolation(Checker *checker, const Node *format) {
    const char *end = format->string.bytes + format->string.length;
    const char *open = memchr(format->string.bytes, '{', format->string.length);
    const char *close = open ? memchr(open, '}', (size_t)(end - open)) : NULL;
    if (!close) return;
    Name name = name_intern(checker->arena, &checker->sema->context->names, open + 1,
                            (size_t)(close - open - 1));
    const Binding *binding = binding_find(checker, name);
    if (!binding) return;
    binding->variable->is_read = true; // An unused-variable warning would repeat this one.
    Diagnostic *warning =
        check_warning(checker, "format-name", format->span,
                      "`{%s}` is not a hole, so it is printed as it stands", name);
    diagnostic_hint(warning, "write `{}`, and pass `%s` after the format", name);
}

static bool parse_format(Checker *checker, const Node *node, uint32_t value_count,
                         FormatPieceList *pieces) {
    if (node->kind != NODE_STRING) {
        if (is_poison(check_value(checker, node)->type)) return false;
        const char *text = span_text(checker->arena, node->span);
        Diagnostic *error =
            check_error(checker, "format-literal", node->span,
                        "a format must be a string literal, so that it can be checked");
        if (value_count > 0) {
            diagnostic_hint(error, "write the format here, with a `{}` for each value");
        } else {
            diagnostic_hint(error, "to print this value as it stands, write `\"{}\", %s`", text);
        }
        return false;
    }
    const char *problem =
        format_parse(checker->arena, node->string.bytes, node->string.length, pieces);
    if (problem) {
        check_error(checker, "format-syntax", node->span, "%s", problem);
        return false;
    }
    uint32_t hole_count = pieces->count - 1;
    if (value_count == 0) warn_of_interpolation(checker, node);
    if (hole_count == value_count) return true;
    Diagnostic *error = check_error(checker, "format-count", node->span,
                                    "this format has %u hole%s, but got %u argument%s", hole_count,
                                    plural(hole_count), value_count, plural(value_count));
    if (hole_count < value_count && memchr(node->string.bytes, '%', node->string.length)) {
        diagnostic_hint(error,
                        "the holes are `%%d %%x %%o %%b %%c %%s %%f %%v`; `%%d` takes any integer");
    } else {
        diagnostic_hint(error, "write one `{}` in the format for each value after it");
    }
    return false;
}

// Gives the string that the call's arguments from `format_position` on make.
Expr *check_format(Checker *checker, const Node *call, uint32_t format_position) {
    Node *const *nodes = call->apply.arguments.items + format_position;
    uint32_t value_count = call->apply.arguments.count - format_position - 1;
    uint32_t changes_before = checker->change_count;
    Expr *expr = expr_new(checker, EXPR_FORMAT, simple(checker, TYPE_STR), call->span);
    bool is_valid =
        parse_format(checker, node_ungrouped(nodes[0]), value_count, &expr->format.pieces);
    for (uint32_t i = 0; i < value_count; i++) {
        FormatSpec spec = is_valid ? expr->format.pieces.items[i].spec : FORMAT_PLAIN;
        VECTOR_PUSH(checker->arena, &expr->format.arguments,
                    check_hole(checker, nodes[i + 1], spec));
    }
    expr->mutates_nothing = checker->change_count == changes_before;
    return expr;
}
