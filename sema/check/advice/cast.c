// Advice on a number of the wrong type. A cast silences the error whatever its cause, so one is
// offered as a fix only where it can neither lose the value nor hide another mistake.
#include "sema/check/checker.h"

#include <string.h>

// Whether the text has an operator or a space outside its brackets and quotes, after its sign.
static bool is_compound(const char *text) {
    uint32_t depth = 0;
    for (text += strspn(text, "-~"); *text; text++) {
        if (*text == '"') {
            for (text++; text[0] && text[1] && *text != '"'; text++) text += *text == '\\';
            if (!*text) break;
        }
        if (strchr("([{", *text)) depth++;
        if (strchr(")]}", *text)) depth--;
        if (depth == 0 && strchr("+-*/%<>=&|^ \n", *text)) return true;
        // The bracket in `'('` opens nothing.
        if (text[0] == '\'' && text[1] && strchr("([{}])\"", text[1]) && text[2] == '\'') text += 2;
    }
    return false;
}

// A sign binds more tightly than a cast, and a classic cast takes in all the arithmetic before it.
static bool follows_tighter_operator(const Checker *checker, Span span) {
    const char *text = span.source->text;
    uint32_t at = span.start;
    while (at > 0 && strchr(" \t\r\n", text[at - 1])) at--;
    if (!is_classic(checker)) return at > 0 && strchr("-~", text[at - 1]);
    bool is_shift = at > 1 && strchr("<>", text[at - 1]) && text[at - 2] == text[at - 1];
    return is_shift || (at > 0 && strchr("+-*/%&|^~", text[at - 1]));
}

const char *spell_cast(const Checker *checker, Span whole, Span operand, const Type *type) {
    const char *text = span_text(checker->arena, operand);
    if (is_compound(text)) text = arena_format(checker->arena, "(%s)", text);
    const char *cast = arena_format(checker->arena, "%s%s %s", text, is_classic(checker) ? ":" : "",
                                    spell(checker, type));
    const char *after = whole.source->text + whole.end;
    bool has_postfix = after[0] == '[' || after[0] == '?' || (after[0] == '!' && after[1] != '=') ||
                       (after[0] == '.' && after[1] != '.');
    bool needs_group = has_postfix || follows_tighter_operator(checker, whole);
    return needs_group ? arena_format(checker->arena, "(%s)", cast) : cast;
}

bool advise_on_logic(Diagnostic *error, const Expr *expr) {
    if (expr->kind != EXPR_LOGIC || expr->binary.op == OPERATOR_NOT) return false;
    diagnostic_hint(
        error, "`%s` gives 1 or 0, not one of its operands; choose a value with `if` or `match`",
        operator_spelling(expr->binary.op));
    return true;
}

static bool divides_integers(const Expr *expr) {
    if (expr->kind == EXPR_CONVERT) return divides_integers(expr->operand);
    if (expr->kind != EXPR_BINARY && expr->kind != EXPR_UNARY) return false;
    if (expr->binary.op == OPERATOR_DIVIDE) return expr->type && type_is_integer(expr->type);
    return divides_integers(expr->binary.left) ||
           (expr->binary.right && divides_integers(expr->binary.right));
}

void advise_on_number_cast(Checker *checker, Diagnostic *error, const Expr *expr, Type *target) {
    if (advise_on_logic(error, expr)) return;
    const char *cast = spell_cast(checker, expr->span, expr->span, target);
    if (!type_is_float(target)) {
        diagnostic_hint(error,
                        "that could lose the value; if it never does, or that is meant, write `%s`",
                        cast);
    } else if (divides_integers(expr)) {
        diagnostic_hint(
            error, "`/` on integers drops the remainder; to keep it, cast each side to `%s` first",
            spell(checker, target));
    } else {
        diagnostic_fix(error, expr->span, cast, "that could round it, so it takes a cast");
    }
}

const char *format_pitfall(const Type *type) {
    if (type->kind == TYPE_STR || (type_is_integer(type) && type->kind != TYPE_U8)) return NULL;
    return "the text may differ from another language's: a character or a truth value is a number";
}

void withhold_unsigned_cast(Diagnostic *error, const Node *operand, const Type *from,
                            const Type *to) {
    NodeKind kind = node_ungrouped(operand)->kind;
    if (kind == NODE_NUMBER || kind == NODE_CHARACTER) return;
    if (!type_is_integer(to) || type_is_signed(to)) return;
    if (!type_is_signed(from) && from->kind != TYPE_RAT && !type_is_untyped_number(from)) return;
    error->takes_no_fix = true;
    diagnostic_hint(error, HINT_UNSIGNED_CAST);
}
