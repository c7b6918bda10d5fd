// Finds names for new variables, and renames what could not keep its name.
#include "sema/migrate/migrator.h"

#include <string.h>

// New names avoid just these tokens: to hide a name that they never use does no harm.
void names_learn(Migrator *migrator, const Token *first, const Token *last) {
    migrator->names = (Map){0};
    migrator->name_suffix = 1;
    for (const Token *token = first; token <= last; token++) {
        if (token_is_word(token)) map_set(migrator->arena, &migrator->names, token->text, migrator);
    }
}

const char *name_fresh(Migrator *migrator, const char *wish) {
    Name name = context_name(migrator->context, wish);
    while (map_get(&migrator->names, name)) {
        const char *numbered =
            arena_format(migrator->arena, "%s_%u", wish, ++migrator->name_suffix);
        name = context_name(migrator->context, numbered);
    }
    map_set(migrator->arena, &migrator->names, name, migrator);
    return name;
}

// A name for a variable that only `scope` can see.
const char *name_for_loop(Migrator *migrator, const Node *scope, const char *wish) {
    const Token *last = last_token(migrator, scope);
    for (const Token *token = first_token(migrator, scope); token <= last; token++) {
        if (token_is_word(token) && !strcmp(token->text, wish)) return name_fresh(migrator, wish);
    }
    return wish;
}

const char *name_now(const Migrator *migrator, Identifier name) {
    const char *text = edit_of(migrator, name_token(migrator, name))->text;
    return text && *text ? text : name.name;
}

static bool has_alias(const Node *node, void *data) {
    if (node->kind != NODE_DECLARE_TYPE) return node_any_child(node, has_alias, data);
    return node->declared_type->kind == DECLARE_ALIAS && !node->declared_type->is_error;
}

// Where the aliases are, for which the migration writes the keyword `type`.
typedef enum { ALIASES_NOWHERE, ALIASES_AT_TOP, ALIASES_IN_FUNCTIONS } Aliases;

static Aliases find_aliases(const FileSyntax *file) {
    Aliases found = ALIASES_NOWHERE;
    for (uint32_t i = 0; i < file->declarations.count; i++) {
        const Node *node = file->declarations.items[i];
        if (!has_alias(node, NULL)) continue;
        if (node->kind != NODE_DECLARE_TYPE) return ALIASES_IN_FUNCTIONS;
        found = ALIASES_AT_TOP;
    }
    return found;
}

// A step that is not a constant is checked with `assert`.
static bool has_checked_step(const Node *node, void *data) {
    bool is_stepped = node->kind == NODE_SEQUENCE && node->sequence.kind == SEQUENCE_RANGE;
    if (is_stepped && node->sequence.step->kind != NODE_NUMBER) return true;
    return node_any_child(node, has_checked_step, data);
}

static bool writes_assert(const FileSyntax *file) {
    for (uint32_t i = 0; i < file->declarations.count; i++) {
        if (has_checked_step(file->declarations.items[i], NULL)) return true;
    }
    return false;
}

static bool hides_assert(const Token *token, const Symbol *symbol) {
    return token->kind == TOKEN_NAME && strcmp(token->text, "assert") == 0 &&
           symbol->kind != SYMBOL_FIELD && symbol->kind != SYMBOL_ENUM_MEMBER;
}

// A name has to go if it is reserved now, or if it would hide a keyword that the migration writes.
static bool must_rename(const Token *token, const Symbol *symbol, Aliases aliases) {
    if (token->kind != TOKEN_NAME) return false;
    bool hides_words = symbol->kind != SYMBOL_FIELD && symbol->kind != SYMBOL_ENUM_MEMBER &&
                       symbol->kind != SYMBOL_MODULE;
    switch (token->word) {
    case TOKEN_NOT:
    case TOKEN_PRIMITIVE:
    case TOKEN_UNION:
    case TOKEN_WHILE: return true;
    case TOKEN_BREAK: return hides_words && !symbol->is_public;
    case TOKEN_TYPE:
        return hides_words &&
               aliases >= (symbol->kind == SYMBOL_VARIABLE ? ALIASES_IN_FUNCTIONS : ALIASES_AT_TOP);
    default: return false;
    }
}

static bool shows_outside(const Migrator *migrator, const Token *token, const Symbol *symbol) {
    if (symbol->kind != SYMBOL_FIELD && symbol->kind != SYMBOL_ENUM_MEMBER) {
        return symbol->is_public;
    }
    const Module *module = migrator->checker.scope->module;
    for (uint32_t i = 0; i < module->declarations.count; i++) {
        const Declaration *declaration = module->declarations.items[i];
        Span span = declaration->node->span;
        if (span.start <= token->start && token->end <= span.end) {
            return declaration->is_public && declaration->kind == DECLARATION_TYPE;
        }
    }
    return false;
}

static void check_renaming(Migrator *migrator, const Token *token, const char *new_name) {
    const Symbol *symbol = edit_of(migrator, token)->symbol;
    bool is_printed = symbol->kind == SYMBOL_FIELD || symbol->kind == SYMBOL_ENUM_MEMBER ||
                      symbol->kind == SYMBOL_TYPE;
    const char *reason = hides_assert(token, symbol) ? "is needed to check the step of a range"
                                                     : "is a reserved word in the current syntax";
    if (shows_outside(migrator, token, symbol)) {
        diagnostic_hint(refuse(migrator, symbol->definition, "`%s` %s", token->text, reason),
                        "it is `pub`, so rename it first, here and in the modules that use it");
    } else if (is_printed) {
        report_warning(migrator->context, "migrate", symbol->definition,
                       "`%s` %s, so this becomes `%s`, also where a value is printed", token->text,
                       reason, new_name);
    }
}

void rename_reserved_words(Migrator *migrator) {
    const Tokens *tokens = &migrator->tokens;
    names_learn(migrator, tokens->first, tokens->end - 1);
    Aliases aliases = find_aliases(migrator->checker.scope->module->file);
    bool needs_assert = writes_assert(migrator->checker.scope->module->file);
    Map new_names = {0};
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        const Symbol *symbol = edit_of(migrator, token)->symbol;
        if (!symbol || symbol->definition.source != tokens->source) continue;
        bool is_definition = symbol->definition.start == token->start;
        migrator->hides_truth |= !strcmp(token->text, "true") || !strcmp(token->text, "false");
        bool is_in_the_way = needs_assert && hides_assert(token, symbol);
        if (!is_in_the_way && !must_rename(token, symbol, aliases)) continue;
        if (!map_get(&new_names, token->text)) {
            const char *wish = arena_format(migrator->arena, "%s_", token->text);
            map_set(migrator->arena, &new_names, token->text, (void *)name_fresh(migrator, wish));
        }
        const char *new_name = map_get(&new_names, token->text);
        edit_replace(migrator, token, new_name);
        if (is_definition) check_renaming(migrator, token, new_name);
    }
}

// Renames the variables in `body` that hide `name`, so that it can be used anywhere there.
void rename_shadows(Migrator *migrator, const Node *body, Identifier name) {
    const char *new_name = NULL;
    const Token *last = last_token(migrator, body);
    for (const Token *token = first_token(migrator, body); token < last; token++) {
        const Symbol *symbol = edit_of(migrator, token)->symbol;
        if (!symbol || symbol->kind != SYMBOL_VARIABLE || symbol->name != name.name) continue;
        if (symbol->definition.start == name.span.start) continue;
        if (!new_name) new_name = name_fresh(migrator, name.name);
        edit_replace(migrator, token, new_name);
    }
}
