// Definitions, casts and patterns of other languages that parse as Moss, so that only the names in
// scope show the mistake. A variable that was meant is defined, so that its uses cause no errors.
#include "sema/check/checker.h"

#include <string.h>

static Expr *define_anyway(Checker *checker, const Node *name) {
    variable_define(checker, (Identifier){name->name, name->span}, simple(checker, TYPE_POISON));
    return expr_poison(checker, name->span);
}

// Statements of other languages that are a word and a name.
static const struct {
    const char *words;
    const char *hint;
} foreign_statements[] = {
    {"del delete", "a value is freed after its last use, so leave this out"},
    {"global nonlocal", "a function changes only its own variables and its `&` parameters"},
    {"goto", "use a loop, `ret`, or `defer` for clean-up"},
    {"raise throw", "return a value of an error type, or stop the program with `panic(\"why\")`"},
    {"yield", "a `for` that is used as a value gives the list of its body's values"},
};

// `goto end;` reads as a cast.
static bool report_foreign_statement(Checker *checker, const Node *word) {
    for (size_t i = 0; i < COUNT_OF(foreign_statements); i++) {
        if (!words_include(foreign_statements[i].words, word->name)) continue;
        Diagnostic *error =
            check_error(checker, "unknown-name", word->span,
                        "`%s` is not a keyword: there is no such statement", word->name);
        diagnostic_hint(error, "%s", foreign_statements[i].hint);
        return true;
    }
    return false;
}

// `retrun x;` reads as a cast.
static Expr *check_unknown_keyword(Checker *checker, const Node *cast) {
    static const char *const keywords[] = {"return", "ret", "defer"};
    const Node *word = cast->typed.operand;
    if (!plain_variable_name(checker, cast->typed.type)) return NULL;
    Diagnostic *error =
        check_error(checker, "unknown-name", word->span, "`%s` is not a keyword", word->name);
    if (!suggest_nearest(error, word->name, word->span, keywords, COUNT_OF(keywords))) {
        diagnostic_hint(error, "to call a function, write `%s(…)`", word->name);
    }
    return expr_poison(checker, cast->span);
}

// `count i64;` reads as a cast.
static Expr *check_valueless(Checker *checker, const Node *cast) {
    const Node *name = cast->typed.operand;
    if (!name_is_unknown(checker, name)) return NULL;
    if (report_foreign_statement(checker, name)) return expr_poison(checker, cast->span);
    if (!node_names_type(checker, cast->typed.type)) return check_unknown_keyword(checker, cast);
    Diagnostic *error = check_error(checker, "missing-value", cast->span,
                                    "`%s` needs a value to start with", name->name);
    Type *type = resolve_type(checker, cast->typed.type);
    const char *zero = type_is_number(type) ? "0" : NULL;
    if (type->kind == TYPE_STR) zero = "\"\"";
    if (type->kind == TYPE_LIST && type->length == UNSIZED) zero = "[]";
    if (zero) {
        diagnostic_fix(error, span_after(cast->span), arena_format(checker->arena, " = %s", zero),
                       "give it one, such as `%s`", zero);
    } else {
        diagnostic_hint(error, "write `%s = …;`", span_text(checker->arena, cast->span));
    }
    return define_anyway(checker, name);
}

// `point p = …;` reads as a variable `point` of the type `p`.
static Expr *check_type_first(Checker *checker, const DefineSyntax *define) {
    const Node *name = define->type;
    Identifier written = define->names.items[0];
    if (!name || !written.name || !define->value || !name_is_unknown(checker, name)) return NULL;
    const Declaration *declared = scope_find(checker->scope, written.name);
    const char *type = declared && declared->kind == DECLARATION_TYPE
                           ? written.name
                           : advice_type_spelling(written.name);
    if (!type || advice_type_spelling(name->name)) return NULL;
    Span span = span_join(written.span, name->span);
    const char *swapped = arena_format(checker->arena, "%s %s", name->name, type);
    Diagnostic *error = check_error(checker, "other-language", span, "a type comes after the name");
    if (type != written.name && !advice_type_is_exact(written.name)) {
        diagnostic_withhold_fix(error, "the size of this type depends on the language");
    }
    diagnostic_fix(error, span, swapped, "write `%s`", swapped);
    check_as(checker, define->value, simple(checker, TYPE_POISON));
    return define_anyway(checker, name);
}

// In the classic syntax, `x = 5;` changes a variable.
static Expr *check_undefined_change(Checker *checker, const Node *change) {
    const Node *name = change->binary.left;
    if (change->binary.op != OPERATOR_NONE || !name_is_unknown(checker, name)) return NULL;
    Diagnostic *error = report_unknown_name(checker, (Identifier){name->name, name->span}, "name");
    uint32_t sign = change->binary.operator_start;
    if (!error->fix.message) {
        error->takes_no_fix = error->hints.count > 0; // Another variable may be meant.
        diagnostic_fix(error, (Span){name->span.source, sign, sign}, ":",
                       "to define it, write `:=`");
    }
    check_as(checker, change->binary.right, simple(checker, TYPE_POISON));
    return define_anyway(checker, name);
}

Expr *check_mistaken_statement(Checker *checker, const Node *node) {
    if (node->span.source->syntax == SYNTAX_CLASSIC) {
        return node->kind == NODE_ASSIGN ? check_undefined_change(checker, node) : NULL;
    }
    if (node->kind == NODE_CAST) return check_valueless(checker, node);
    return node->kind == NODE_DEFINE ? check_type_first(checker, node->define) : NULL;
}

// `(u8)n` reads as a cast to the type `n`.
bool report_prefix_cast(Checker *checker, const Node *cast) {
    const Node *group = cast->typed.operand;
    if (group->kind != NODE_GROUP || !plain_variable_name(checker, cast->typed.type)) return false;
    const Node *written = group->operand;
    const char *type =
        name_is_unknown(checker, written) ? advice_type_spelling(written->name) : NULL;
    if (node_names_type(checker, written)) type = span_text(checker->arena, written->span);
    if (!type) return false;
    const char *swapped = arena_format(checker->arena, "%s %s",
                                       span_text(checker->arena, cast->typed.type->span), type);
    Diagnostic *error =
        check_error(checker, "other-language", cast->span, "a cast is written after the value");
    const Node *operand = cast->typed.type;
    const Type *to = type[0] == 'u' ? simple(checker, TYPE_U64) : simple(checker, TYPE_I64);
    if (node_names_type(checker, written)) to = resolve_type(checker, written);
    withhold_unsigned_cast(error, operand, check_value(checker, operand)->type, to);
    if (!node_names_type(checker, written) && !advice_type_is_exact(written->name)) {
        diagnostic_withhold_fix(error, "the size of this type depends on the language");
    } else if (written->kind == NODE_NAME && words_include("bool boolean", written->name)) {
        diagnostic_withhold_fix(error, "a cast keeps the number; `x != 0` gives 1 or 0");
    }
    diagnostic_fix(error, cast->span, swapped, "write `%s`", swapped);
    return true;
}

// `Some(n)` reads as a constant that a call gives.
bool report_wrapped_pattern(Checker *checker, const Node *node, Type *subject) {
    if (node->kind != NODE_CALL || node->apply.arguments.count != 1) return false;
    const Node *name = node->apply.arguments.items[0];
    if (!name_is_unknown(checker, name)) return false;
    if (!name_is_unknown(checker, node->apply.base) &&
        !node_names_type(checker, node->apply.base)) {
        return false;
    }
    if (node->apply.base->kind == NODE_NAME && name_is_builtin(node->apply.base->name)) {
        return false;
    }
    Diagnostic *error = check_error(checker, "other-language", node->span,
                                    "a pattern has no wrapper to take a value out of");
    diagnostic_hint(error, "write a name and one of the types of `%s`, as in `%s%s %s`",
                    spell(checker, subject), name->name, is_classic(checker) ? ":" : "",
                    spell(checker, type_case(subject, 0)));
    return true;
}

static bool joins_types(Checker *checker, const Node *node) {
    if (node->kind != NODE_BINARY || node->binary.op != OPERATOR_BIT_OR) return false;
    const Node *right = node->binary.right;
    const Node *name = node_ungrouped(right);
    while (name->kind == NODE_INDEX) name = node_ungrouped(name->apply.base);
    const Declaration *declared = declaration_named(checker, name);
    bool is_value =
        plain_variable_name(checker, name) || (declared && declared->kind != DECLARATION_TYPE);
    return !is_value && node_names_type(checker, right);
}

// `token = i64 | str;` lacks its keyword.
bool report_union_as_value(Checker *checker, const Node *node) {
    if (!joins_types(checker, node)) return false;
    Diagnostic *error =
        check_error(checker, "type-as-value", node->span, "`%s` is a type, not a value",
                    span_text(checker->arena, node->span));
    diagnostic_hint(error, "to name it, write `name %s %s;`",
                    is_classic(checker) ? "::" : "= union", span_text(checker->arena, node->span));
    return true;
}

// Whether a literal looks like Unix permissions, such as `0644`: each digit allows reading or
// nothing, and none is greater than the digit before it.
static bool is_file_mode(const char *text) {
    return strlen(text) == strlen("0644") && text[0] == '0' && text[1] != '0' &&
           strspn(text, "04567") == strlen(text) && text[1] >= text[2] && text[2] >= text[3];
}

// Leading zeros also pad the entries of tables, so only an argument or a definition's value gets
// this warning.
void warn_of_file_mode(Checker *checker, const Node *value) {
    const Node *number = value->kind == NODE_CAST ? value->typed.operand : value;
    if (number->kind != NODE_NUMBER) return;
    const char *text = span_text(checker->arena, number->span);
    if (!is_file_mode(text)) return;
    Diagnostic *warning = check_warning(checker, "leading-zero", number->span,
                                        "`%s` is decimal: a leading zero means nothing", text);
    diagnostic_hint(warning, "for an octal file mode, write `0o%s`", text + 1);
}
