// What the checker knows about the program as a whole: its modules and their declarations. Each
// declaration is resolved when it is first needed, which lets them come in any order.
#ifndef MOSS_SEMA_CHECK_PROGRAM_H
#define MOSS_SEMA_CHECK_PROGRAM_H

#include "sema/check/index/index.h"
#include "sema/lower/lower.h"

typedef struct Declaration Declaration;
typedef struct Module Module;

// Why an instance of a generic exists: the use that first asked for it.
typedef struct Use {
    const struct Use *outer;
    const char *name;
    Span span;
    uint32_t depth;
    bool is_trial; // Its type arguments are opaque, so only errors that any instance has count.
    bool is_declaration; // Its type arguments are the generic's own placeholders.
} Use;

// The types, type arguments and generic functions that are visible at some point, innermost
// first. Scopes never change, so a declaration can keep its own for later.
struct Scope {
    const Scope *outer;
    Declaration *declaration; // NULL at the module's own level.
    Module *module;
    const Use *use; // NULL outside generic instances.
};

typedef enum {
    DECLARATION_FUNCTION,
    DECLARATION_GLOBAL,
    DECLARATION_TYPE,
} DeclarationKind;

struct Declaration {
    DeclarationKind kind;
    Identifier name;
    bool is_public;
    const char *documentation;
    const Scope *scope;
    const Node *node; // NULL for a type that is simply given, such as a type argument.
    Progress progress;

    Function *function;
    Global *global;
    Type *type;
    uint32_t part;           // For a global: its index among the names of its definition.
    Declaration *first_part; // The declaration of the definition's first name.
    Global *whole;           // In the first part: the value that the definition takes apart.
    uint32_t entered_depth;  // How many unions were open when an alias was entered, plus one.

    IdentifierList type_parameters;
    TypeList placeholders; // A TYPE_PARAMETER for each.
    Type *signature;       // A generic function's type, in terms of the placeholders.
    Map instances;         // By the tuple of type arguments.
};

typedef struct {
    const Slot *slot;
    uint32_t position;
} FieldEntry;

struct TypeOrigin {
    Declaration *declaration;
    const Scope *scope; // With the type arguments bound.
    Progress fields;
    Progress size;
    Map fields_by_name; // To a FieldEntry.
    VECTOR(Global *) defaults;
    bool is_making_zero;
};

typedef struct {
    Identifier name;
    Module *module; // NULL if it could not be loaded.
} Import;

struct Module {
    Name name;
    Source *source;
    FileSyntax *file;
    bool is_standard;
    Module *importer; // The first module to import this one, for tracing cycles.
    Progress loading;
    Type *tag;
    Scope scope;
    VECTOR(Import) imports;
    VECTOR(Declaration *) declarations;
    Map declarations_by_name;
};

struct Sema {
    Context *context;
    Arena *arena;
    SemaOptions options;
    const char *real_library_folder;
    TypeTable types;
    Lowering lowering;
    SemaIndex *index; // NULL unless an editor asks.

    Module *root;
    VECTOR(Module *) modules;
    Map modules_by_path;
    Map primitive_types; // By name.

    VECTOR(Function *) unchecked_functions;
    TypeList unchecked_records;
    VECTOR(Global *) unevaluated_globals;
    uint32_t open_record_count;
    TypeList waiting_unions; // Unions that name a union which is still pending.
    uint32_t open_union_count;

    bool is_broken; // There has been an error in the code, so none of it may be run.
    bool has_passed_instance_limit;

    // The nesting of the expressions and types being checked, through all declarations.
    uint32_t depth;
    uint32_t instance_count;
    uint32_t zero_part_count; // Of the zero value being made.
    bool has_given_up;
};

// budget.c. Each returns false, after one report, once a limit has been passed.
bool budget_allows(Sema *sema, Span span);
bool budget_allows_type(Sema *sema, const Type *type, Span span); // The type may be NULL.
bool budget_allows_zero(Sema *sema, Span span);                   // Counts one more part.

// declarations/module.c
Module *module_load_root(Sema *sema, Source *source);
Module *module_load_standard(Sema *sema, const char *name); // NULL if there is none.
bool module_exists_in_library(Sema *sema, const char *name);
const Import *module_find_import(const Module *module, Name name);
bool module_is_standard(const Module *module, const char *name);

// declarations/declaration.c
void module_declare_all(Sema *sema, Module *module);
Declaration *declaration_new(Sema *sema, DeclarationKind kind, Identifier name, const Scope *scope);
Declaration *declaration_of_type(Sema *sema, const Node *node, const Scope *scope);
Declaration *declaration_of_function(Sema *sema, const Node *node, const Scope *scope);
bool definition_is_function(const DefineSyntax *define);
void declaration_resolve(Sema *sema, Declaration *declaration);
void declaration_check(Sema *sema, Declaration *declaration);
const Scope *scope_extend(Sema *sema, const Scope *outer, Declaration *declaration);
Declaration *scope_find(const Scope *scope, Name name);

// declarations/unused.c
void module_warn_of_unused(Sema *sema, const Module *module);

// sema.c
IrProgram *sema_collect(Sema *sema, IrFunction *entry); // NULL after an error.
bool sema_evaluate(Sema *sema, Global *global);

#endif
