// Warns of imports and private declarations that nothing names. The search goes by the text alone,
// so that a name counts as used in a test, or in code that no instance of a generic reaches.
#include "sema/check/checker.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Map names;
    Map modules;
    Name inside; // A declaration's references to itself do not keep it in use.
} Usage;

static void note(Usage *usage, Map *used, Name name) {
    map_set(usage->arena, used, name, usage);
}

static bool note_node(const Node *node, void *data) {
    Usage *usage = data;
    if (node->kind == NODE_NAME && node->name != usage->inside) {
        note(usage, &usage->names, node->name);
    }
    if (node->kind == NODE_PATH && node->member.base->kind == NODE_NAME) {
        note(usage, &usage->modules, node->member.base->name);
    }
    bool is_function = node->kind == NODE_FUNCTION || node->kind == NODE_FUNCTION_TYPE;
    for (uint32_t i = 0; is_function && i < node->function->tags.count; i++) {
        note(usage, &usage->modules, node->function->tags.items[i].name);
    }
    return node_any_child(node, note_node, usage);
}

static Name declared_name(const Node *node) {
    if (node->kind == NODE_DECLARE_TYPE) return node->declared_type->name.name;
    bool is_single = node->kind == NODE_DEFINE && node->define->shape == DEFINE_ONE;
    return is_single ? node->define->names.items[0].name : NULL;
}

static void warn_of_import(Checker *checker, const Node *use) {
    Diagnostic *warning = check_warning(checker, "unused-import", use->span,
                                        "`%s` is imported but never used", use->use.name.name);
    Span line = use->span;
    const char *text = line.source->text;
    if (text[line.end] == ';') line.end++;
    if (text[line.end] == '\n') line.end++;
    diagnostic_fix(warning, line, "", "remove it");
}

static bool needs_a_user(const Declaration *declaration) {
    Name name = declaration->name.name;
    return name && name[0] != '_' && !declaration->is_public && strcmp(name, "main") != 0;
}

void module_warn_of_unused(Sema *sema, const Module *module) {
    Checker checker = checker_new(sema, &module->scope);
    Usage usage = {.arena = sema->arena};
    NodeList nodes = module->file->declarations;
    for (uint32_t i = 0; i < nodes.count; i++) {
        usage.inside = declared_name(nodes.items[i]);
        note_node(nodes.items[i], &usage);
    }
    for (uint32_t i = 0; i < nodes.count; i++) {
        Name name = nodes.items[i]->kind == NODE_USE ? nodes.items[i]->use.name.name : NULL;
        if (name && !map_get(&usage.modules, name) && !map_get(&usage.names, name)) {
            warn_of_import(&checker, nodes.items[i]);
        }
    }
    // The compiler itself is the user of some of the library's private functions.
    for (uint32_t i = 0; !module->is_standard && i < module->declarations.count; i++) {
        const Declaration *declaration = module->declarations.items[i];
        if (!needs_a_user(declaration) || map_get(&usage.names, declaration->name.name)) continue;
        Diagnostic *warning = check_warning(&checker, "unused-name", declaration->name.span,
                                            "`%s` is never used", declaration->name.name);
        diagnostic_hint(warning, "remove it, make it `pub`, or start its name with `_`");
    }
}
