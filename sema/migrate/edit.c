// Edits on tokens. Text that is added later goes further out, so a node wraps its children's edits.
#include "sema/migrate/migrator.h"

const Token *first_token(const Migrator *migrator, const Node *node) {
    return token_starting(&migrator->tokens, node->span);
}

const Token *last_token(const Migrator *migrator, const Node *node) {
    return token_ending(&migrator->tokens, node->span);
}

const Token *name_token(const Migrator *migrator, Identifier name) {
    return token_starting(&migrator->tokens, name.span);
}

Edit *edit_of(const Migrator *migrator, const Token *token) {
    return &migrator->edits[token - migrator->tokens.first];
}

void edit_replace(Migrator *migrator, const Token *token, const char *text) {
    edit_of(migrator, token)->text = text;
}

void edit_erase(Migrator *migrator, const Token *first, const Token *last) {
    for (const Token *token = first; token <= last; token++) {
        Edit *edit = edit_of(migrator, token);
        *edit = (Edit){.text = "", .symbol = edit->symbol};
    }
}

void edit_prepend(Migrator *migrator, const Token *token, const char *format, ...) {
    const char *text = NULL;
    FORMAT_ARGUMENTS(text, migrator->arena, format);
    Edit *edit = edit_of(migrator, token);
    edit->before = edit->before ? arena_format(migrator->arena, "%s%s", text, edit->before) : text;
}

void edit_append(Migrator *migrator, const Token *token, const char *format, ...) {
    const char *text = NULL;
    FORMAT_ARGUMENTS(text, migrator->arena, format);
    text_append(migrator->arena, &edit_of(migrator, token)->after, text);
}

void edit_add_last_line(Migrator *migrator, const Node *block, const char *line) {
    const Token *closer = last_token(migrator, block);
    edit_prepend(migrator, closer, "%s%s\n", closer->starts_line ? "" : "\n", line);
}

void edit_group(Migrator *migrator, const Node *node) {
    edit_prepend(migrator, first_token(migrator, node), "(");
    edit_append(migrator, last_token(migrator, node), ")");
}

// A node that is not a statement is wrapped in a block, to hold the new statements.
void edit_put_statements_before(Migrator *migrator, const Node *node, const char *statements) {
    bool is_statement = node == migrator->around.statement;
    edit_prepend(migrator, first_token(migrator, node), "%s%s\n", is_statement ? "" : "{\n",
                 statements);
    if (is_statement) return;
    bool is_change = node->kind == NODE_ASSIGN || node->kind == NODE_BREAK;
    edit_append(migrator, last_token(migrator, node), "%s\n}", is_change ? ";" : "");
}

// Comments stay where they are. Line breaks come along, since they may end an arm or a statement.
static const char *take_tokens(Migrator *migrator, const Token *first, const Token *last) {
    Arena *arena = migrator->arena;
    Text text = {0};
    const char *gap = "";
    for (const Token *token = first; token <= last; token++) {
        if (token->follows_space && *gap != '\n') gap = token->starts_line ? "\n" : " ";
        const char *piece = edit_text(migrator, token);
        if (!*piece) continue;
        text_append_format(arena, &text, "%s%s", text.count > 0 ? gap : "", piece);
        gap = "";
    }
    edit_erase(migrator, first, last);
    return text_string(&text);
}

const char *edit_take(Migrator *migrator, const Node *node) {
    return take_tokens(migrator, first_token(migrator, node), last_token(migrator, node));
}

const char *edit_text(const Migrator *migrator, const Token *token) {
    const Edit *edit = edit_of(migrator, token);
    Span span = {migrator->tokens.source, token->start, token->end};
    const char *text = edit->text ? edit->text : span_text(migrator->arena, span);
    if (!edit->before && edit->after.count == 0) return text;
    return arena_format(migrator->arena, "%s%s%s", edit->before ? edit->before : "", text,
                        text_string(&edit->after));
}
