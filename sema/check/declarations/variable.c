// Local variables: the blocks that they live in, shadowing, and capture by local functions.
#include "sema/check/checker.h"

#include <string.h>

BlockMark block_open(Checker *checker) {
    checker->bindings->depth++;
    return (BlockMark){checker->scope, checker->bindings->stack.count};
}

bool starts_statement(Span span) {
    const char *text = span.source->text;
    uint32_t at = span.start;
    while (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t')) at--;
    return at == 0 || strchr("\n;{/", text[at - 1]);
}

// Whether the name is one of several before an `=` or a `:=`.
static bool is_one_of_several(Span name) {
    const char *text = name.source->text;
    uint32_t at = name.start;
    while (at > 0 && text[at - 1] == ' ') at--;
    const char *after = text + name.end;
    bool has_comma = (at > 0 && text[at - 1] == ',') || after[strspn(after, " ")] == ',';
    after += strcspn(after, "=.;(){}\n");
    return has_comma && after[0] == '=' && after[1] != '>';
}

static void offer_change(Checker *checker, Diagnostic *diagnostic, Identifier name) {
    const char *after = name.span.source->text + name.span.end;
    // The names that a loop, an arm or a tuple defines cannot be edited into a change.
    bool can_edit = starts_statement(name.span);
    uint32_t gap = (uint32_t)strspn(after, " \t");
    if (is_one_of_several(name.span)) {
        // Changing them one by one would break a swap.
        diagnostic_hint(diagnostic, "to change several variables, name the new values first: `%s`",
                        is_classic(checker) ? "x, y := (b, a); a = x; b = y;"
                                            : "x, y = (b, a); &a = x; &b = y;");
    } else if (can_edit && strncmp(after + gap, ":=", 2) == 0) {
        Span colon = {name.span.source, name.span.end + gap, name.span.end + gap + 1};
        diagnostic_fix(diagnostic, colon, "", "to change it, write `%s = …`", name.name);
    } else if (!can_edit || is_classic(checker) || after[gap] != '=') {
        diagnostic_hint(diagnostic, "to change it, write `%s%s = …`",
                        is_classic(checker) ? "" : "&", name.name);
    } else {
        diagnostic_fix(diagnostic, span_before(name.span), "&", "to change it, write `&%s = …`",
                       name.name);
    }
}

static void offer_change_of_old(Diagnostic *error, Identifier name) {
    diagnostic_fix(error, span_before(name.span), "&",
                   "this defines a new `%s`; to change the old one, write `&%s = …`", name.name,
                   name.name);
}

// In an inner block, `n = 5` may be meant to hide the outer `n`. A change is sure only if the new
// variable is never read, which `settle_shadow_error` learns at the end of the block.
void advise_on_untyped_shadow(Checker *checker, Diagnostic *error, Binding *earlier,
                              Identifier name) {
    if (earlier->depth == checker->bindings->depth && !earlier->narrowed) {
        offer_change_of_old(error, name);
        return;
    }
    diagnostic_hint(error, "this defines a new `%s`; to change the old one, write `&%s = …`",
                    name.name, name.name);
    diagnostic_hint(error, "if a new one is meant, write a type such as `%s` after the name",
                    spell(checker, earlier->variable->type));
    earlier->shadow_error = error;
}

static void settle_shadow_error(const Checker *checker, const Binding *binding) {
    Diagnostic *error = binding->hidden ? binding->hidden->shadow_error : NULL;
    if (!error) return;
    binding->hidden->shadow_error = NULL;
    const Variable *variable = binding->variable;
    if (variable->is_read || checker->has_skipped_code) return;
    error->hints.count = 0;
    offer_change_of_old(error, (Identifier){variable->name, variable->span});
}

static void warn_if_unread(Checker *checker, const Binding *binding) {
    const Variable *variable = binding->variable;
    if (variable->is_read || binding->narrowed || checker->has_skipped_code) return;
    if (variable->is_reference || variable->is_self || is_poison(variable->type)) return;
    const Binding *hidden = binding->hidden;
    if (hidden && hidden->owner == checker) {
        Diagnostic *warning =
            check_warning(checker, "unread-shadow", variable->span,
                          "this defines a new `%s`, which is never read", variable->name);
        diagnostic_label(warning, hidden->variable->span, "it hides this one");
        offer_change(checker, warning, (Identifier){variable->name, variable->span});
    } else if (variable->type->kind == TYPE_UNION &&
               error_cases(checker, variable->type)->kind != TYPE_VOID) {
        Diagnostic *warning =
            check_warning(checker, "unread-error", variable->span,
                          "`%s` may hold an error, but is never read", variable->name);
        diagnostic_hint(warning, "handle it with `match`, `!` or `?`, or name it `_` to drop it");
    } else if (variable->name[0] != '_' && checker->error_count == 0) {
        Diagnostic *warning = check_warning(checker, "unused-name", variable->span,
                                            "`%s` is never read", variable->name);
        diagnostic_hint(warning, "if that is on purpose, call it `_` or `_%s`", variable->name);
    }
}

void block_close(Checker *checker, BlockMark mark) {
    Bindings *bindings = checker->bindings;
    while (bindings->stack.count > mark.binding_count) {
        Binding *binding = bindings->stack.items[--bindings->stack.count];
        settle_shadow_error(checker, binding);
        warn_if_unread(checker, binding);
        map_set(checker->arena, &bindings->by_name, binding->variable->name, binding->hidden);
        map_set(checker->arena, &bindings->ended, binding->variable->name, binding->variable);
    }
    bindings->depth--;
    checker->scope = mark.scope;
}

Binding *binding_find(const Checker *checker, Name name) {
    return checker->bindings ? map_get(&checker->bindings->by_name, name) : NULL;
}

void variable_bind(Checker *checker, Variable *variable, Type *narrowed) {
    Bindings *bindings = checker->bindings;
    Binding *binding = ARENA_NEW(checker->arena, Binding);
    *binding = (Binding){variable, narrowed, checker, bindings->depth,
                         .hidden = binding_find(checker, variable->name)};
    map_set(checker->arena, &bindings->by_name, variable->name, binding);
    VECTOR_PUSH(checker->arena, &bindings->stack, binding);
}

Variable *variable_define(Checker *checker, Identifier name, Type *type) {
    Variable *variable = variable_new(checker, name, type);
    if (!name.name) return variable;
    index_variable(checker, name.span, variable, type);
    const Binding *earlier = binding_find(checker, name.name);
    if (earlier && earlier->depth == checker->bindings->depth && !earlier->narrowed) {
        Diagnostic *error = check_error(checker, "redefinition", name.span,
                                        "`%s` is already defined in this scope", name.name);
        diagnostic_label(error, earlier->variable->span, "it is first defined here");
        offer_change(checker, error, name);
    } else {
        variable_bind(checker, variable, NULL);
    }
    return variable;
}

static Expr *read_unindexed(Checker *checker, Binding *binding, Span span);

// The variable through which this function sees a binding: its own, or a capture of it.
Variable *binding_variable(Checker *checker, Binding *binding, Span span) {
    if (binding->owner == checker) return binding->variable;
    Variable *inner = map_get(&checker->captures, binding);
    if (inner) return inner;

    const Variable *variable = binding->variable;
    Expr *outer = read_unindexed(checker->enclosing, binding, span);
    inner = variable_new(checker, (Identifier){variable->name, variable->span},
                         outer->type ? outer->type : outer->natural);
    inner->original = variable->original;
    map_set(checker->arena, &checker->captures, binding, inner);
    VECTOR_PUSH(checker->arena, &checker->function->captures, (Capture){inner, outer});
    return inner;
}

static Expr *read_unindexed(Checker *checker, Binding *binding, Span span) {
    Variable *variable = binding_variable(checker, binding, span);
    variable->is_read = true;
    if (!checker->is_probing) variable->read_count++;
    Expr *expr = expr_variable(checker, variable, span);
    Type *narrowed = binding->narrowed;
    if (!narrowed || narrowed == variable->type) return expr;
    if (narrowed->kind == TYPE_UNION) return expr_wrap(checker, EXPR_CONVERT, narrowed, expr);
    return expr_part(checker, EXPR_PAYLOAD, narrowed, expr, span);
}

Expr *binding_read(Checker *checker, Binding *binding, Span span) {
    const Variable *variable = binding->variable;
    index_variable(checker, span, variable, binding->narrowed ? binding->narrowed : variable->type);
    return read_unindexed(checker, binding, span);
}
