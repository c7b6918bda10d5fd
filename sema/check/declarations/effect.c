// Effect tags: what they name, how they look from another module, and whether a call has them.
#include "sema/check/checker.h"

static Type *type_argument_named(const Checker *checker, Name name) {
    const Declaration *declaration = scope_find(checker->scope, name);
    bool is_argument = declaration && declaration->kind == DECLARATION_TYPE && !declaration->node;
    return is_argument ? declaration->type : NULL;
}

static Type *resolve_tag_parameter(Checker *checker, Identifier tag, Type *argument) {
    if (argument->kind == TYPE_PARAMETER) argument->is_tag = true;
    if (argument->kind == TYPE_UNIT) return checker->types->pure;
    if (argument->is_tag || argument->kind == TYPE_EFFECTS || is_poison(argument)) return argument;
    check_error(checker, "not-a-tag", tag.span, "`%s` is used as a tag, but it is the type `%s`",
                tag.name, spell(checker, argument));
    return simple(checker, TYPE_POISON);
}

static Type *resolve_tag(Checker *checker, Identifier tag) {
    Type *argument = type_argument_named(checker, tag.name);
    offer_visible_names(checker, tag.span);
    if (argument) {
        index_declaration(checker, &(Node){.kind = NODE_NAME, .span = tag.span},
                          scope_find(checker->scope, tag.name));
        return resolve_tag_parameter(checker, tag, argument);
    }
    const Module *module = checker->scope->module;
    const Import *import = module_find_import(module, tag.name);
    if (import) index_import(checker, tag.span, import);
    if (import) return import->module ? import->module->tag : simple(checker, TYPE_POISON);
    if (tag.name == module->name && module_is_standard(module, "rt")) return module->tag;
    report_unknown_module(checker, tag);
    return simple(checker, TYPE_POISON);
}

Type *resolve_effects(Checker *checker, IdentifierList tags) {
    TypeList members = {0};
    for (uint32_t i = 0; i < tags.count; i++) {
        VECTOR_PUSH(checker->arena, &members, resolve_tag(checker, tags.items[i]));
    }
    return type_effects(checker->types, members);
}

// The tags as another module sees them: the module's own become its name, and those that an effect
// parameter stands for are kept.
Type *effects_from_outside(Checker *checker, const FunctionSyntax *syntax, Type *effects) {
    if (effects->members.count == 0) return effects;
    Type *module_tag = checker->scope->module->tag;
    TypeList members = {0};
    if (syntax->is_extern) VECTOR_PUSH(checker->arena, &members, module_tag);
    for (uint32_t i = 0; i < syntax->tags.count; i++) {
        Identifier tag = syntax->tags.items[i];
        Type *argument = type_argument_named(checker, tag.name);
        VECTOR_PUSH(checker->arena, &members,
                    argument ? resolve_tag_parameter(checker, tag, argument) : module_tag);
    }
    return type_effects(checker->types, members);
}

static bool effects_contain(const Type *effects, const Type *tag) {
    for (uint32_t i = 0; i < effects->members.count; i++) {
        if (effects->members.items[i] == tag) return true;
    }
    return false;
}

Type *effects_without(Checker *checker, Type *effects, Type *removed) {
    TypeList kept = {0};
    for (uint32_t i = 0; i < effects->members.count; i++) {
        Type *tag = effects->members.items[i];
        if (!effects_contain(removed, tag)) VECTOR_PUSH(checker->arena, &kept, tag);
    }
    return kept.count == 0 ? checker->types->pure : type_effects(checker->types, kept);
}

// What this file calls the tag's module, or NULL if it does not import it.
static Name imported_name(const Checker *checker, const Type *tag) {
    const Module *module = checker->scope->module;
    for (uint32_t i = 0; i < module->imports.count; i++) {
        const Import *import = &module->imports.items[i];
        if (import->module && import->module->tag == tag) return import->name.name;
    }
    return NULL;
}

static const char *spell_tags(Checker *checker, const Type *tags) {
    bool is_classic_file = checker->scope->module->source->syntax == SYNTAX_CLASSIC;
    Text text = {0};
    for (uint32_t i = 0; i < tags->members.count; i++) {
        const Type *tag = tags->members.items[i];
        Name name = imported_name(checker, tag);
        if (i > 0 || !is_classic_file) text_append(checker->arena, &text, i > 0 ? " & " : "& ");
        text_append(checker->arena, &text, name ? name : tag->name);
        if (is_classic_file && tag->name == context_name(checker->sema->context, "io")) {
            text_append(checker->arena, &text, "::cli");
        }
    }
    return text_string(&text);
}

// A classic function's tags need an arrow after them, which it may lack while it has none.
static const char *tag_insertion(Checker *checker, const FunctionSyntax *syntax, const char *tags) {
    Span position = syntax->tag_position;
    if (position.source->syntax == SYNTAX_CURRENT) return arena_format(checker->arena, " %s", tags);
    if (syntax->tags.count > 0) return arena_format(checker->arena, " & %s", tags);
    const char *after = position.source->text + position.end;
    while (*after == ' ' || *after == '\t' || *after == '\n') after++;
    const char *arrow = *after == '{' ? " => nil" : " =>";
    return arena_format(checker->arena, " %s%s", tags, *after == '=' ? "" : arrow);
}

static void report_missing_tags(Checker *checker, Type *missing, Span callee) {
    const Function *function = checker->function;
    const char *tags = spell_tags(checker, missing);
    Diagnostic *error = check_error(
        checker, "missing-tag", callee, "`%s` has effects, so `%s` needs the tag%s `%s` to call it",
        span_text(checker->arena, callee), function->name, plural(missing->members.count), tags);
    diagnostic_fix(error, function->syntax->tag_position,
                   tag_insertion(checker, function->syntax, tags), "add `%s` here", tags);
    for (uint32_t i = 0; i < missing->members.count; i++) {
        const Type *tag = missing->members.items[i];
        if (imported_name(checker, tag)) continue;
        diagnostic_hint(error, "a tag names an imported module, so import `%s` too", tag->name);
    }
}

void require_effects(Checker *checker, Type *effects, Span callee) {
    if (effects->members.count == 0) return;
    const Function *function = checker->function;
    if (function->global) {
        Diagnostic *error =
            check_error(checker, "impure-global", callee,
                        "`%s` has effects (`%s`), but this value is computed at compile time",
                        span_text(checker->arena, callee), spell_tags(checker, effects));
        diagnostic_hint(error, "globals and defaults can call only pure functions; compute this "
                               "in `main` and pass it along");
    } else if (!is_poison(function->type) && !function->is_test) {
        Type *missing = effects_without(checker, effects, function->type->effects);
        if (missing->members.count > 0) report_missing_tags(checker, missing, callee);
    }
}
