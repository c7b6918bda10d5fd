// Runs a migration: checks the classic file, rewrites it, and checks the result against it.
#include "sema/migrate/migrate.h"

#include "frontend/format/format.h"
#include "frontend/lex/lexer.h"
#include "sema/check/declarations/testing.h"
#include "sema/migrate/migrator.h"

#include <inttypes.h>
#include <string.h>

// Types are compared only so far down, since a recursive one has no end.
enum { COMPARED_DEPTH = 5 };

// Warnings are the business of `moss check`, so they are dropped from a sound file.
static Sema *check_with_index(Context *context, SemaOptions options, Source *source,
                              SemaIndex *index) {
    uint32_t count_before = context->diagnostics.list.count;
    Sema *sema = sema_new(context, options);
    sema_attach_index(sema, index);
    if (!sema_load(sema, source)) return sema;
    sema_declare_tests(sema);
    if (sema_check(sema)) context->diagnostics.list.count = count_before;
    return sema;
}

// A digest that is equal for like types of two programs, whose unions may be in different orders.
static uint64_t digest(const Type *type, uint32_t depth) {
    uint64_t sum = (uint64_t)type->kind + 64 * (uint64_t)type->length;
    if (depth == COMPARED_DEPTH || type->kind == TYPE_RECORD) return sum;
    if (type->item) sum = 31 * sum + digest(type->item, depth + 1);
    for (uint32_t i = 0; i < type->members.count; i++) {
        uint64_t member = digest(type->members.items[i], depth + 1);
        sum = type->kind == TYPE_UNION ? sum + member * member : 31 * sum + member;
    }
    return sum;
}

static bool defines_value(const SymbolRef *symbol_ref, const Source *source) {
    const Symbol *symbol = &symbol_ref->symbol;
    return symbol_ref->span.source == source && symbol->definition.source == source &&
           symbol->definition.start == symbol_ref->span.start && symbol->type &&
           symbol->kind != SYMBOL_TYPE;
}

static Name typed_name(Migrator *migrator, const Symbol *symbol) {
    const char *key =
        arena_format(migrator->arena, "%s %" PRIx64, symbol->name, digest(symbol->type, 0));
    return context_name(migrator->context, key);
}

static void compare_types(Migrator *migrator, const SemaIndex *index, const Source *source) {
    Map defined = {0};
    for (uint32_t i = 0; i < index->symbol_refs.count; i++) {
        const SymbolRef *symbol_ref = &index->symbol_refs.items[i];
        if (!defines_value(symbol_ref, source)) continue;
        map_set(migrator->arena, &defined, typed_name(migrator, &symbol_ref->symbol), migrator);
    }
    for (const Token *token = migrator->tokens.first; token < migrator->tokens.end; token++) {
        const Symbol *symbol = edit_of(migrator, token)->symbol;
        Span span = {migrator->tokens.source, token->start, token->end};
        if (!symbol || !defines_value(&(SymbolRef){.span = span, .symbol = *symbol}, span.source)) {
            continue;
        }
        if (edit_of(migrator, token)->text) continue; // The edit has renamed or moved it.
        if (map_get(&defined, typed_name(migrator, symbol))) continue;
        refuse(migrator, span, "`%s` would no longer be `%s`", symbol->name,
               spell(&migrator->checker, symbol->type));
    }
}

// `use io;` finds a file beside this one first, and has no way to ask for the library's.
static bool compare_imports(Migrator *migrator, const Module *before, const Module *after) {
    for (uint32_t i = 0; before->imports.count == after->imports.count && i < after->imports.count;
         i++) {
        const Import *import = &before->imports.items[i];
        const Module *found = after->imports.items[i].module;
        if (!found || strcmp(found->source->path, import->module->source->path) == 0) continue;
        diagnostic_hint(refuse(migrator, import->name.span,
                               "`use` would find `%s` in place of the standard library's module",
                               found->source->path),
                        "give that file another name first");
        return false;
    }
    return true;
}

static void report_first_error(Migrator *migrator, const Diagnostics *diagnostics,
                               const Source *source) {
    Diagnostic **problem = diagnostics->list.items;
    while ((*problem)->severity != SEVERITY_ERROR) problem++;
    Span span = (*problem)->span;
    diagnostic_hint(refuse(migrator,
                           output_origin(migrator, span.source == source ? span.start : 0),
                           "the rewritten code would not compile"),
                    "its error is: %s", (*problem)->message);
}

static void verify(Migrator *migrator, SemaOptions options, const char *text) {
    Context trial = {0};
    SemaIndex index = {0};
    Source *source = source_from_bytes(&trial, migrator->tokens.source->path, text, strlen(text));
    const Sema *sema = check_with_index(&trial, options, source, &index);
    if (compare_imports(migrator, migrator->checker.scope->module, sema->root)) {
        if (trial.diagnostics.error_count > 0) {
            report_first_error(migrator, &trial.diagnostics, source);
        } else {
            compare_types(migrator, &index, source);
        }
    }
    context_free(&trial);
}

static Migrator migrator_new(Sema *sema, Source *source) {
    Migrator migrator = {
        .context = sema->context,
        .arena = sema->arena,
        .checker = checker_new(sema, &sema->root->scope),
        .index = sema->index,
        .tokens = lex_source(sema->context, sema->arena, source),
    };
    migrator.edits =
        ARENA_ARRAY(sema->arena, Edit, migrator.tokens.end - migrator.tokens.first + 1);
    for (uint32_t i = 0; i < sema->index->symbol_refs.count; i++) {
        const SymbolRef *symbol_ref = &sema->index->symbol_refs.items[i];
        if (symbol_ref->span.source != source || symbol_ref->is_in_instance) continue;
        if (symbol_ref->span.start == symbol_ref->span.end) continue; // SEQUENCE_ITEM
        edit_of(&migrator, token_starting(&migrator.tokens, symbol_ref->span))->symbol =
            &symbol_ref->symbol;
    }
    return migrator;
}

const char *migrate_source(Context *context, SemaOptions options, Source *source) {
    const char *formatted = format_source(context, source);
    if (!formatted || source->syntax == SYNTAX_CURRENT) return formatted;
    SemaIndex index = {.notes_syntax = true};
    Sema *sema = check_with_index(context, options, source, &index);
    if (context->diagnostics.error_count > 0) return NULL;

    Migrator migrator = migrator_new(sema, source);
    rewrite_file(&migrator, sema->root->file);
    const char *text = output_text(&migrator);
    if (context->diagnostics.error_count == 0) verify(&migrator, options, text);
    if (context->diagnostics.error_count > 0) return NULL;
    return format_source(context, source_from_bytes(context, source->path, text, strlen(text)));
}
