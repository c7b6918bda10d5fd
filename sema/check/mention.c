// Fills in the editor's index as names are resolved. With no index attached, nothing here runs.
#include "sema/check/checker.h"

void sema_attach_index(Sema *sema, SemaIndex *index) {
    sema->index = index;
}

// A generic's text is indexed once, from its trial, where its types still have their own names.
static bool is_indexed(const Checker *checker) {
    const Use *use = checker->scope->use;
    return checker->sema->index && (!use || !use->outer) &&
           (!use || use->is_trial || use->is_declaration);
}

static void mention(Checker *checker, Span span, Symbol symbol) {
    if (symbol.type && is_poison(symbol.type)) symbol.type = NULL;
    VECTOR_PUSH(checker->arena, &checker->sema->index->mentions, (Mention){span, symbol});
}

static Symbol variable_symbol(const Variable *variable, Type *type) {
    return (Symbol){.kind = SYMBOL_VARIABLE,
                    .name = variable->name,
                    .definition = variable->span,
                    .type = type};
}

static Type *type_so_far(const Checker *checker, const Declaration *declaration) {
    if (declaration->signature) return declaration->signature;
    if (declaration->global) return declaration->global->ir.type;
    const Function *function = declaration->function;
    if (!function) return declaration->type;
    return function->scope->module == checker->scope->module ? function->type
                                                             : function->outside_type;
}

static Symbol declaration_symbol(const Checker *checker, const Declaration *declaration) {
    static const SymbolKind kinds[] = {[DECLARATION_FUNCTION] = SYMBOL_FUNCTION,
                                       [DECLARATION_GLOBAL] = SYMBOL_GLOBAL,
                                       [DECLARATION_TYPE] = SYMBOL_TYPE};
    return (Symbol){.kind = kinds[declaration->kind],
                    .name = declaration->name.name,
                    .definition = declaration->name.span,
                    .type = type_so_far(checker, declaration),
                    .documentation = declaration->documentation};
}

static Symbol import_symbol(const Import *import) {
    return (Symbol){.kind = SYMBOL_MODULE,
                    .name = import->name.name,
                    .definition = import->name.span,
                    .module = import->module ? import->module->source : NULL};
}

static Symbol field_symbol(const Type *owner, const Slot *slot, uint32_t position) {
    bool is_member = owner->kind == TYPE_ENUM;
    Type *type = position < owner->members.count ? owner->members.items[position] : NULL;
    return (Symbol){.kind = is_member ? SYMBOL_ENUM_MEMBER : SYMBOL_FIELD,
                    .name = slot->name.name,
                    .definition = slot->name.span,
                    .type = is_member ? (Type *)owner : type,
                    .documentation = slot->documentation};
}

void mention_variable(Checker *checker, Span span, const Variable *variable, Type *type) {
    if (is_indexed(checker)) mention(checker, span, variable_symbol(variable, type));
}

void mention_import(Checker *checker, Span span, const Import *import) {
    if (is_indexed(checker)) mention(checker, span, import_symbol(import));
}

// `written` is the name or path that led to it, or NULL for the declaration itself.
void mention_declaration(Checker *checker, const Node *written, const Declaration *declaration) {
    if (!is_indexed(checker) || !declaration->name.name) return;
    Span span = written ? written->span : declaration->name.span;
    if (written && written->kind == NODE_PATH) {
        const Node *base = written->member.base;
        mention_import(checker, base->span, module_find_import(checker->scope->module, base->name));
        span = written->member.name.span;
    }
    mention(checker, span, declaration_symbol(checker, declaration));
}

void mention_field(Checker *checker, Span span, const Type *owner, const FieldEntry *field) {
    if (is_indexed(checker))
        mention(checker, span, field_symbol(owner, field->slot, field->position));
}

// Starts the list of candidates afresh if the cursor is in the span.
static bool is_at_cursor(Checker *checker, Span span) {
    if (!is_indexed(checker)) return false;
    SemaIndex *index = checker->sema->index;
    Span cursor = index->cursor;
    if (cursor.source != span.source || cursor.start < span.start || cursor.start > span.end)
        return false;
    index->candidates.count = 0;
    return true;
}

static void offer(Checker *checker, Symbol symbol) {
    if (symbol.name) VECTOR_PUSH(checker->arena, &checker->sema->index->candidates, symbol);
}

static void offer_declarations(Checker *checker, const Module *module) {
    for (uint32_t i = 0; i < module->declarations.count; i++) {
        const Declaration *declaration = module->declarations.items[i];
        if (!declaration->is_public && module != checker->scope->module) continue;
        offer(checker, declaration_symbol(checker, declaration));
    }
}

void offer_visible_names(Checker *checker, Span span) {
    if (!is_at_cursor(checker, span)) return;
    for (uint32_t i = checker->bindings ? checker->bindings->stack.count : 0; i-- > 0;) {
        const Binding *binding = checker->bindings->stack.items[i];
        const Variable *variable = binding->variable;
        if (binding_find(checker, variable->name) != binding) continue;
        offer(checker,
              variable_symbol(variable, binding->narrowed ? binding->narrowed : variable->type));
    }
    for (const Scope *scope = checker->scope; scope; scope = scope->outer) {
        if (scope->declaration) offer(checker, declaration_symbol(checker, scope->declaration));
    }
    const Module *module = checker->scope->module;
    offer_declarations(checker, module);
    for (uint32_t i = 0; i < module->imports.count; i++)
        offer(checker, import_symbol(&module->imports.items[i]));
}

void offer_module_names(Checker *checker, Span span, const Module *module) {
    if (!is_at_cursor(checker, span)) return;
    for (uint32_t i = 0; i < module->declarations.count; i++) {
        Declaration *declaration = module->declarations.items[i];
        if (declaration->is_public) declaration_resolve(checker->sema, declaration);
    }
    offer_declarations(checker, module);
}

void offer_fields(Checker *checker, Span span, const Type *owner) {
    if (!is_at_cursor(checker, span)) return;
    bool is_own = owner->origin->scope->module == checker->scope->module;
    for (uint32_t i = 0; i < owner->field_names.count; i++) {
        const FieldEntry *field =
            map_get(&owner->origin->fields_by_name, owner->field_names.items[i]);
        if (!field || (!is_own && field->slot->name.name[0] == '_')) continue;
        offer(checker, field_symbol(owner, field->slot, i));
    }
}
