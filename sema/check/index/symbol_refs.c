// Fills in the editor's index as names are resolved. With no index attached, nothing here runs.
#include "sema/check/checker.h"

// In a generic's trial its types have their own names, but only an instance can tell what `x.name`
// means when `x` is a `T`.
static bool is_in_instance(const Checker *checker) {
    const Use *use = checker->scope->use;
    return use && (use->outer || !(use->is_trial || use->is_declaration));
}

static bool is_indexed(const Checker *checker) {
    const Module *module = checker->scope->module;
    return checker->sema->index &&
           (!module->is_standard || module == checker->sema->root || !is_in_instance(checker));
}

static void symbol_ref(Checker *checker, Span span, Symbol symbol) {
    if (!symbol.name) return;
    if (symbol.type && is_poison(symbol.type)) symbol.type = NULL;
    VECTOR_PUSH(checker->arena, &checker->sema->index->symbol_refs,
                (SymbolRef){span, symbol, is_in_instance(checker)});
}

static Symbol variable_symbol(const Variable *variable, Type *type) {
    const Function *function = variable->original->function;
    return (Symbol){.kind = SYMBOL_VARIABLE,
                    .name = variable->name,
                    .definition = variable->span,
                    .type = type,
                    .function = function ? function->syntax : NULL};
}

// A generic function's type as another module sees it, with the module's own tags replaced by its
// name.
static Type *signature_from_outside(const Checker *checker, const Declaration *generic) {
    const Type *signature = generic->signature;
    TypeList tags = {0};
    for (uint32_t i = 0; i < signature->effects->members.count; i++) {
        Type *tag = signature->effects->members.items[i];
        VECTOR_PUSH(checker->arena, &tags,
                    tag->kind == TYPE_TAG ? generic->scope->module->tag : tag);
    }
    return type_function(checker->types, signature->members, signature->item,
                         type_effects(checker->types, tags));
}

static Type *type_so_far(const Checker *checker, const Declaration *declaration) {
    bool is_own = declaration->scope->module == checker->scope->module;
    Type *signature = declaration->signature;
    if (signature) {
        return is_own || is_poison(signature) ? signature
                                              : signature_from_outside(checker, declaration);
    }
    if (declaration->global) return declaration->global->ir.type;
    const Function *function = declaration->function;
    if (!function) return declaration->type;
    return is_own ? function->type : function->outside_type;
}

static Symbol declaration_symbol(const Checker *checker, const Declaration *declaration) {
    static const SymbolKind kinds[] = {[DECLARATION_FUNCTION] = SYMBOL_FUNCTION,
                                       [DECLARATION_GLOBAL] = SYMBOL_GLOBAL,
                                       [DECLARATION_TYPE] = SYMBOL_TYPE};
    Symbol symbol = {.kind = kinds[declaration->kind],
                     .is_public = declaration->is_public,
                     .name = declaration->name.name,
                     .definition = declaration->name.span,
                     .type = type_so_far(checker, declaration),
                     .documentation = declaration->documentation,
                     .declaration = declaration->node};
    if (symbol.kind == SYMBOL_FUNCTION) symbol.function = declaration->node->function;
    return symbol;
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
                    .is_public = true,
                    .name = slot->name.name,
                    .definition = slot->name.span,
                    .type = is_member ? (Type *)owner : type,
                    .documentation = slot->documentation};
}

// Call it as soon as the module has been parsed.
void index_module(Sema *sema, const Module *module, const char *real_path) {
    if (!sema->index) return;
    const char *path = real_path ? real_path : module->source->path;
    VECTOR_PUSH(sema->arena, &sema->index->files,
                (IndexedFile){module->file, path, module->is_standard});
}

void index_variable(Checker *checker, Span span, const Variable *variable, Type *type) {
    if (is_indexed(checker)) symbol_ref(checker, span, variable_symbol(variable, type));
}

// An extern has no body, in which its parameters would become variables.
void index_parameters(Checker *checker, const Function *external) {
    SlotList parameters = external->syntax->parameters;
    for (uint32_t i = 0; is_indexed(checker) && i < parameters.count; i++) {
        Identifier name = parameters.items[i].name;
        symbol_ref(checker, name.span,
                   (Symbol){.kind = SYMBOL_VARIABLE,
                            .name = name.name,
                            .definition = name.span,
                            .type = external->type->members.items[i]});
    }
}

void index_import(Checker *checker, Span span, const Import *import) {
    if (is_indexed(checker)) symbol_ref(checker, span, import_symbol(import));
}

static void index_type_parameters(Checker *checker, IdentifierList names) {
    for (uint32_t i = 0; i < names.count; i++) {
        Identifier name = names.items[i];
        symbol_ref(checker, name.span,
                   (Symbol){.kind = SYMBOL_TYPE, .name = name.name, .definition = name.span});
    }
}

// `written` is the name or path that led to the declaration, or NULL for the declaration itself.
void index_declaration(Checker *checker, const Node *written, const Declaration *declaration) {
    if (!is_indexed(checker) || !declaration->name.name) return;
    if (!written) index_type_parameters(checker, declaration->type_parameters);
    Span span = written ? written->span : declaration->name.span;
    if (written && written->kind == NODE_PATH) {
        const Node *base = written->member.base;
        index_import(checker, base->span, module_find_import(checker->scope->module, base->name));
        span = written->member.name.span;
    }
    symbol_ref(checker, span, declaration_symbol(checker, declaration));
}

void index_field(Checker *checker, Span span, const Type *owner, const FieldEntry *field) {
    if (is_indexed(checker)) {
        symbol_ref(checker, span, field_symbol(owner, field->slot, field->position));
    }
}

static bool is_noted(const Checker *checker) {
    return checker->sema->index && checker->sema->index->notes_syntax && !is_in_instance(checker);
}

void note_expression(Checker *checker, const Node *node, Expr *expr) {
    if (is_noted(checker)) map_set(checker->arena, &checker->sema->index->expressions, node, expr);
}

void note_type(Checker *checker, const Node *node, Type *type) {
    if (is_noted(checker)) map_set(checker->arena, &checker->sema->index->types, node, type);
}

// Starts the list of candidates afresh if the cursor is in the span.
static bool is_at_cursor(Checker *checker, Span span) {
    SemaIndex *index = checker->sema->index;
    if (!index || (is_in_instance(checker) && index->candidates.count > 0)) return false;
    Span cursor = index->cursor;
    if (cursor.source != span.source || cursor.start < span.start || cursor.start > span.end) {
        return false;
    }
    index->candidates.count = 0;
    return true;
}

static void offer(Checker *checker, Symbol symbol) {
    if (symbol.type && is_poison(symbol.type)) symbol.type = NULL;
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
    for (uint32_t i = 0; i < module->imports.count; i++) {
        offer(checker, import_symbol(&module->imports.items[i]));
    }
}

void offer_module_names(Checker *checker, Span span, const Module *module) {
    if (!is_at_cursor(checker, span)) return;
    for (uint32_t i = 0; i < module->declarations.count; i++) {
        Declaration *declaration = module->declarations.items[i];
        if (declaration->is_public) declaration_resolve(checker->sema, declaration);
    }
    offer_declarations(checker, module);
}

void offer_tuple_fields(Checker *checker, Span span, const Type *tuple) {
    if (!is_at_cursor(checker, span)) return;
    for (uint32_t i = 0; i < tuple->members.count; i++) {
        Name name = context_name(checker->sema->context, arena_format(checker->arena, "%u", i));
        offer(checker,
              (Symbol){.kind = SYMBOL_FIELD, .name = name, .type = tuple->members.items[i]});
    }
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
