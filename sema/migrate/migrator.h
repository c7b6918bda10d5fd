// The parts of the migration. The migrator walks the checked syntax tree, children first, and
// leaves edits on the tokens. What no edit touches stays as it was written, and so does all that
// lies between them.
#ifndef MOSS_SEMA_MIGRATE_MIGRATOR_H
#define MOSS_SEMA_MIGRATE_MIGRATOR_H

#include "frontend/lex/token.h"
#include "sema/check/checker.h"

typedef struct {
    const char *before;
    const char *text; // NULL leaves the token as it is.
    Text after;
    const Symbol *symbol; // What the token names, if anything.
    uint32_t new_start;   // The token's offset in the new text.
} Edit;

// What to make of a node, decided before the walk comes to it.
typedef struct {
    bool is_value;     // A statement that gives its block's value, so it has no `;` or keyword.
    bool returns;      // An `eval` that becomes `ret`.
    const char *store; // An `eval` that puts its value in the list of this name,
    bool breaks;       // and then leaves a loop.
    Type *list_type;   // Of the value of a `[*]T`.
    const char *before;
    const char *after;
} Plan;

// What the node that is being rewritten is inside of.
typedef struct {
    const Node *statement;     // The innermost one; more statements can be put before it.
    const Node *typed;         // A value whose type is stated, so its constants need no cast.
    const char *named_results; // What a bare `ret` gives; NULL for nothing.
    const char **nest_flag;    // Set if `break` leaves several loops; the variable that says so.
    const char *item;          // The name for SEQUENCE_ITEM.
} Surroundings;

typedef struct {
    Context *context;
    Arena *arena;
    Checker checker;
    const SemaIndex *index;
    Tokens tokens;
    Edit *edits; // One for each token.
    Map plans;   // By node.
    Map names;   // The names that a new name must avoid.
    uint32_t name_suffix;
    bool hides_truth;
    Surroundings around;
} Migrator;

// edit.c
const Token *first_token(const Migrator *migrator, const Node *node);
const Token *last_token(const Migrator *migrator, const Node *node);
const Token *name_token(const Migrator *migrator, Identifier name);
Edit *edit_of(const Migrator *migrator, const Token *token);
void edit_replace(Migrator *migrator, const Token *token, const char *text);
void edit_erase(Migrator *migrator, const Token *first, const Token *last);
void edit_prepend(Migrator *migrator, const Token *token, const char *format, ...) PRINTF_LIKE(3);
void edit_append(Migrator *migrator, const Token *token, const char *format, ...) PRINTF_LIKE(3);
void edit_add_last_line(Migrator *migrator, const Node *block, const char *line);
void edit_group(Migrator *migrator, const Node *node);
void edit_put_statements_before(Migrator *migrator, const Node *node, const char *statements);
const char *edit_text(const Migrator *migrator, const Token *token);
const char *edit_take(Migrator *migrator, const Node *node); // Erases it, and returns its text.

// output.c
const char *output_text(Migrator *migrator);
Span output_origin(const Migrator *migrator, uint32_t new_offset);

// name.c
void names_learn(Migrator *migrator, const Token *first, const Token *last);
const char *name_fresh(Migrator *migrator, const char *wish);
const char *name_for_loop(Migrator *migrator, const Node *scope, const char *wish);
const char *name_now(const Migrator *migrator, Identifier name);
void rename_reserved_words(Migrator *migrator);
void rename_shadows(Migrator *migrator, const Node *body, Identifier name);

// spell.c
enum { WRITTEN_ITEM_LIMIT = 32 }; // A longer list is not written out.
const char *spell_list(Arena *arena, StringList items);
const char *spell_repeated(Arena *arena, const char *item, int64_t count);
const char *spell_type(Migrator *migrator, const Type *type, Span span);
const char *spell_zero(Migrator *migrator, const Type *type, Span span);

// rewrite.c
Expr *checked(const Migrator *migrator, const Node *node); // NULL for a type or a pattern.
Type *checked_type(const Migrator *migrator, const Node *node);
Type *named_type_of(const Migrator *migrator, Identifier name);
Plan *plan_for(Migrator *migrator, const Node *node);
Diagnostic *refuse(Migrator *migrator, Span span, const char *format, ...) PRINTF_LIKE(3);
void rewrite(Migrator *migrator, const Node *node);
void rewrite_children(Migrator *migrator, const Node *node);
void rewrite_typed(Migrator *migrator, const Node *node);
void rewrite_file(Migrator *migrator, const FileSyntax *file);

// expression.c
bool is_literal_quotient(const Migrator *migrator, const Node *node);
void group_below(Migrator *migrator, const Node *node, Level level);
void give_type(Migrator *migrator, const Node *node, const char *type);
void rewrite_number(Migrator *migrator, const Node *node);
void rewrite_group(Migrator *migrator, const Node *node);
void rewrite_binary(Migrator *migrator, const Node *node);
void rewrite_cast(Migrator *migrator, const Node *node);
void keep_quotient_exact(Migrator *migrator, const Node *node);

// definition.c
void rewrite_use(Migrator *migrator, const Node *node);
void rewrite_definition(Migrator *migrator, const Node *node);
void rewrite_assignment(Migrator *migrator, const Node *node);
void rewrite_slots(Migrator *migrator, SlotList slots);
void rewrite_declared_type(Migrator *migrator, const Node *node);

// function.c
void rewrite_function(Migrator *migrator, const Node *node);
void rewrite_test(Migrator *migrator, const Node *node);

// block.c
bool gives_nothing(const Migrator *migrator, const Node *node);
bool ends_in_used_value(const Migrator *migrator, const Node *block);
void rewrite_block(Migrator *migrator, const Node *node);
void rewrite_match(Migrator *migrator, const Node *node);
void rewrite_nil_pattern(Migrator *migrator, const Node *node);
void rewrite_exit(Migrator *migrator, const Node *node);

// loop.c
void rewrite_for(Migrator *migrator, const Node *node);
void rewrite_while(Migrator *migrator, const Node *node);
void rewrite_break(Migrator *migrator, const Node *node);

// eval_statement.c
void plan_evals(Migrator *migrator, const Node *block);
void plan_evals_as_returns(Migrator *migrator, const Node *body);

// sequence.c
void rewrite_sequence(Migrator *migrator, const Node *node);

#endif
