// Explains the names that resolve to nothing, and guesses what was meant.
#include "sema/check/checker.h"

#include <string.h>

// The modules and enums that have this name, which was perhaps written without its prefix.
static StringList find_owners(Arena *arena, const Module *module, Name name) {
    StringList owners = {0};
    for (uint32_t i = 0; i < module->declarations.count; i++) {
        const Declaration *declaration = module->declarations.items[i];
        if (declaration_is_enum_with(declaration, name)) {
            VECTOR_PUSH(arena, &owners, declaration->name.name);
        }
    }
    for (uint32_t i = 0; i < module->imports.count; i++) {
        const Import *import = &module->imports.items[i];
        const Declaration *found =
            import->module ? map_get(&import->module->declarations_by_name, name) : NULL;
        if (found && found->is_public) VECTOR_PUSH(arena, &owners, import->name.name);
    }
    return owners;
}

static void add_declared_names(Checker *checker, const Module *module, StringList *names) {
    for (uint32_t i = 0; i < module->declarations.count; i++) {
        const Declaration *declaration = module->declarations.items[i];
        bool is_visible = declaration->is_public || module == checker->scope->module;
        if (is_visible && declaration->name.name) {
            VECTOR_PUSH(checker->arena, names, declaration->name.name);
        }
    }
}

static StringList visible_names(Checker *checker) {
    static const char *const predeclared[] = {"len", "hash", "panic", "assert", "true", "false"};
    StringList names = {0};
    for (uint32_t i = checker->bindings ? checker->bindings->stack.count : 0; i-- > 0;) {
        VECTOR_PUSH(checker->arena, &names, checker->bindings->stack.items[i]->variable->name);
    }
    for (const Scope *scope = checker->scope; scope; scope = scope->outer) {
        if (scope->declaration) VECTOR_PUSH(checker->arena, &names, scope->declaration->name.name);
    }
    add_declared_names(checker, checker->scope->module, &names);
    for (size_t i = 0; i < COUNT_OF(predeclared); i++) {
        VECTOR_PUSH(checker->arena, &names, predeclared[i]);
    }
    for (int kind = 0; kind <= TYPE_VOID; kind++) {
        VECTOR_PUSH(checker->arena, &names, spell(checker, simple(checker, (TypeKind)kind)));
    }
    return names;
}

// Offers `::` for the `.` that follows `base`.
void suggest_path(Diagnostic *error, Span base, const char *members) {
    const char *member = base.source->text + base.end + 1;
    member = arena_copy(error->arena, member, strspn(member, "abcdefghijklmnopqrstuvwxyz_"));
    if (strcmp(span_text(error->arena, base), "math") == 0 &&
        words_include("pow floor ceil trunc round", member)) {
        diagnostic_withhold_fix(error, "this function gives a number of its argument's type");
    }
    diagnostic_fix(error, (Span){base.source, base.end, base.end + 1},
                   "::", "%s are reached with `::`", members);
}

static void advise_on_module(Diagnostic *error, Identifier name, const char *kind) {
    if (span_next_byte(name.span) == '.') {
        suggest_path(error, name.span, "a module's names");
    } else if (strcmp(kind, "type") == 0 && name.span.source->syntax == SYNTAX_CURRENT &&
               !words_include("list dict set", name.name)) {
        diagnostic_hint(error, "`%s` is a module; as a tag it follows a `&`, as in `fn() & %s`",
                        name.name, name.name);
    } else {
        diagnostic_hint(error, "`%s` is a module; its names are written `%s::name`", name.name,
                        name.name);
    }
}

static void advise_on_unknown(Checker *checker, Diagnostic *error, Identifier name,
                              const char *kind) {
    const Module *module = checker->scope->module;
    const Variable *ended =
        checker->bindings ? map_get(&checker->bindings->ended, name.name) : NULL;
    StringList owners = find_owners(checker->arena, module, name.name);
    bool is_module =
        module_find_import(module, name.name) ||
        (span_next_byte(name.span) == '.' && module_exists_in_library(checker->sema, name.name));
    if (is_module) {
        advise_on_module(error, name, kind);
    } else if (ended) {
        diagnostic_label(error, ended->span, "this one lasts only to the end of its block");
        diagnostic_hint(error, "define it before the block, or make it the block's value");
    } else if (owners.count > 1) {
        diagnostic_hint(error, "did you mean `%s::%s` or `%s::%s`?", owners.items[0], name.name,
                        owners.items[1], name.name);
    } else if (owners.count == 1) {
        const char *path = arena_format(checker->arena, "%s::%s", owners.items[0], name.name);
        // Other languages have their own `pow`, `round` and `remove`, but no `putl`.
        const Import *import = module_find_import(module, owners.items[0]);
        if (import && import->module && import->module->is_standard &&
            !module_is_standard(import->module, "io")) {
            if (advise_on_name_habit(checker, error, name)) return;
            error->takes_no_fix = true;
        }
        diagnostic_fix(error, name.span, path, "did you mean `%s`?", path);
    } else if (!advise_on_name_habit(checker, error, name)) {
        StringList names = visible_names(checker);
        suggest_nearest(error, name.name, name.span, names.items, names.count);
    }
}

Diagnostic *report_unknown_name(Checker *checker, Identifier name, const char *kind) {
    // Advice costs a search, and errors past this many are never shown.
    enum { ADVISED_ERROR_LIMIT = 100 };
    Diagnostic *error =
        check_error(checker, "unknown-name", name.span, "unknown %s `%s`", kind, name.name);
    if (checker->is_probing) return error;
    if (checker->sema->context->diagnostics.error_count > ADVISED_ERROR_LIMIT) return error;

    advise_on_unknown(checker, error, name, kind);
    return error;
}

static bool is_documentation_line(Span line) {
    const char *text = line.source->text + line.start;
    return strncmp(text + strspn(text, " \t"), "///", strlen("///")) == 0;
}

// Where a new `use` goes: before the first declaration, and the comment that documents it.
static Span import_position(const Module *module) {
    const Source *source = module->source;
    uint32_t line = source_line_index(source, module->file->declarations.items[0]->span.start);
    while (line > 0 && is_documentation_line(source_line(source, line - 1))) line--;
    return span_before(source_line(source, line));
}

void report_unknown_module(Checker *checker, Identifier name) {
    offer_visible_names(checker, name.span);
    const Module *module = checker->scope->module;
    Diagnostic *error = check_error(checker, "unknown-module", name.span,
                                    "no module is imported as `%s`", name.name);
    if (module_exists_in_library(checker->sema, name.name)) {
        const char *line = is_classic(checker) ? arena_format(checker->arena, "%s := use lime.%s;",
                                                              name.name, name.name)
                                               : arena_format(checker->arena, "use %s;", name.name);
        diagnostic_fix(error, import_position(module), arena_format(checker->arena, "%s\n", line),
                       "add `%s`", line);
        return;
    }
    if (advise_on_module_habit(checker, error, name.name)) return;
    StringList names = {0};
    for (uint32_t i = 0; i < module->imports.count; i++) {
        VECTOR_PUSH(checker->arena, &names, module->imports.items[i].name.name);
    }
    suggest_nearest(error, name.name, name.span, names.items, names.count);
}

void report_not_in_module(Checker *checker, const Import *import, Identifier name) {
    const Declaration *hidden = map_get(&import->module->declarations_by_name, name.name);
    if (hidden) {
        Diagnostic *error =
            check_error(checker, "private-name", name.span,
                        "`%s` is private to `%s`: it is not `pub`", name.name, import->name.name);
        diagnostic_label(error, hidden->name.span, "it is defined here");
        if (!import->module->is_standard) diagnostic_hint(error, "put `pub` before its definition");
        return;
    }
    Diagnostic *error = check_error(checker, "unknown-name", name.span, "`%s` has no `%s`",
                                    import->name.name, name.name);
    if (advise_on_member_habit(checker, error, import->module, name)) return;
    StringList names = {0};
    add_declared_names(checker, import->module, &names);
    suggest_nearest(error, name.name, name.span, names.items, names.count);
}
