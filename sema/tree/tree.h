// The typed tree: what the checker makes of the syntax, and what lowering turns into IR. Names are
// resolved, conversions are explicit, and sugar has been spelled out.
#ifndef MOSS_SEMA_TREE_TREE_H
#define MOSS_SEMA_TREE_TREE_H

#include "frontend/ast/ast.h"
#include "sema/derive/derive.h"

typedef struct Expr Expr;
typedef struct Function Function;
typedef struct Global Global;
typedef struct Pattern Pattern;
typedef struct Scope Scope;
typedef struct Variable Variable;
typedef VECTOR(Expr *) ExprList;
typedef VECTOR(Pattern *) PatternList;
typedef VECTOR(Variable *) VariableList;

struct Variable {
    Name name; // NULL if the checker made it up.
    Span span;
    Type *type;
    Variable *original; // The variable that a capture copies; otherwise itself.
    Function *function; // The function literal that it was defined as.
    bool is_reference;
    bool is_self; // A local function's name, inside that function.
    bool is_read;
    Span unnarrowed; // The latest code that a type test guards, but that replaces the variable.
    bool is_changed;
    uint32_t read_count;

    // While lowering: its local, or the known function that it is and that function's captures, or
    // the loop that makes its list and waits to be fused into the next.
    IrLocalId local;
    const Function *unpacked;
    IrOperandList captures;
    const Expr *waiting_value;
};

typedef struct {
    Variable *inner;
    Expr *outer; // Reads the value where the closure is made.
} Capture;

typedef enum { PROGRESS_NOT_STARTED, PROGRESS_STARTED, PROGRESS_DONE } Progress;

// What lowering may assume of a function of the standard library.
typedef enum {
    ROLE_NONE,
    ROLE_GENERATOR, // See sema/lower/generator.h.
    ROLE_FORMAT,    // Gives back its argument, a format.
} LibraryRole;

// A function, an instance of a generic one, or the code that computes a global.
struct Function {
    Name name;
    Span span;
    Type *type;
    VariableList parameters;
    VECTOR(Capture) captures;
    Variable *self;
    Expr *body;
    const IrExternal *external; // Set in place of a body.
    Primitive primitive;        // Also set in place of a body.
    Type *type_argument;        // Of a generic primitive.
    bool ends_program;          // A `main` that only the entry point calls.
    bool is_test;               // A test may have any effect, and `?` fails it.
    bool returns_early;         // The body has a `ret` or a `?`.
    LibraryRole role;
    IrFunction *ir;
    uint32_t lifted_size; // Cached by lowering: one more than its number of captured values.

    // The checker's notes.
    const FunctionSyntax *syntax;
    const Scope *scope;
    Type *outside_type; // As other modules see it.
    VECTOR(Global *) defaults;
    Global *global; // The global that it computes.
    Progress progress;
    bool is_queued;
    bool is_referenced;
    // The body gives a value but no result type is stated, which has been reported.
    bool lacks_result;
};

// A named global, a default, or another value that is computed at compile time.
struct Global {
    IrGlobal ir;
    Function *initializer;
    const Node *value;
    bool defaults_constants;
};

typedef enum {
    EXPR_POISON,

    // The next four kinds last only until the checker knows what type is wanted.
    EXPR_UNTYPED,    // syntax: a constant.
    EXPR_RANGE_LIST, // range
    EXPR_NO_ELSE,    // Stands for the `else` that an `if` lacks.
    EXPR_NO_VALUE,   // operand: stands for a block's value after this last statement, if any.

    EXPR_CONSTANT, // constant
    EXPR_VARIABLE, // variable
    EXPR_GLOBAL,   // global
    EXPR_FUNCTION, // function
    EXPR_LIST,     // literal
    EXPR_TUPLE,    // literal
    EXPR_RECORD,   // literal

    EXPR_FIELD,     // part
    EXPR_ITEM,      // part
    EXPR_PAYLOAD,   // part: a union that has been narrowed to one member.
    EXPR_SLICE,     // slice
    EXPR_REFERENCE, // operand: a place, as a `&` argument.
    EXPR_LENGTH,    // operand
    EXPR_HASH,      // operand
    EXPR_CONVERT,   // operand: any conversion or cast; the two types say which.
    EXPR_DISCARD,   // operand: evaluates it and gives unit.

    EXPR_UNARY,   // binary, with no `right`
    EXPR_BINARY,  // binary
    EXPR_COMPARE, // binary
    EXPR_LOGIC,   // binary: `and`, `or` or `not` on conditions.
    EXPR_IS,      // test

    EXPR_CALL,   // call
    EXPR_FORMAT, // format
    EXPR_UNWRAP, // unwrap
    EXPR_PANIC,  // operand
    EXPR_UNREACHABLE,

    EXPR_BLOCK,  // block
    EXPR_IF,     // branch
    EXPR_MATCH,  // match
    EXPR_FOR,    // loop
    EXPR_WHILE,  // loop, with only `condition` and `body`
    EXPR_RETURN, // jump, with no target
    EXPR_BREAK,  // jump, with no value
    EXPR_NEXT,   // jump, with no value
    EXPR_LEAVE,  // jump: `eval`

    EXPR_DEFINE, // define
    EXPR_ASSIGN, // binary: `left` is a place.
    EXPR_DEFER,  // operand
} ExprKind;

typedef struct {
    Expr *low; // Either end of a slice may be NULL.
    Expr *high;
    Expr *step; // May be NULL.
    bool is_inclusive;
} Range;

typedef enum { LOOP_EACH, LOOP_MAP, LOOP_FOLD } LoopUse;

typedef struct {
    LoopUse use;
    Expr *condition; // NULL for an endless loop.
    Expr *source;    // NULL if the loop is over `range`.
    Range range;
    Variable *counter; // Either may be NULL.
    Variable *item;
    VariableList accumulators;
    ExprList starts;
    Expr *body;
    bool has_break;
    bool may_skip; // Some iteration may give no value, or leave the loop.
} Loop;

typedef enum {
    PATTERN_TYPE,
    PATTERN_VALUE,
    PATTERN_RANGE,
    PATTERN_TUPLE,
    PATTERN_EITHER,
} PatternKind;

struct Pattern {
    PatternKind kind;
    Span span;
    Type *type;          // The cases that it can match: all of them for `_`, void for none.
    Type *named;         // The type that it names, if it is written as one.
    Identifier name;     // What it binds, if anything,
    Variable *binding;   // and to which variable.
    const Constant *low; // Also a PATTERN_VALUE's value.
    const Constant *high;
    bool is_inclusive;
    PatternList items;
};

typedef struct {
    Expr *guard; // May be NULL.
    Expr *body;
    VariableList bindings;
} MatchArm;

// One pattern to try. Tests are listed in the order they run, so a preferred arm comes earlier than
// it is written.
typedef struct {
    Pattern *pattern;
    uint32_t arm;
} MatchTest;

typedef struct {
    Expr *subject;
    VECTOR(MatchTest) tests;
    VECTOR(MatchArm) arms;
} Match;

// Text, and then a hole unless `spec.verb` is 0.
typedef struct {
    Text text;
    FormatSpec spec;
    bool quotes_strings;
} FormatPiece;
typedef VECTOR(FormatPiece) FormatPieceList;

struct Expr {
    ExprKind kind;
    bool mutates_nothing; // Known to change no variable.
    Span span;
    Type *type;    // NULL while the expression is open: see check/checker.h.
    Type *natural; // The type that an open expression has if nothing asks it for one.
    union {
        const Node *syntax;
        const Constant *constant;
        Variable *variable;
        Global *global;
        Function *function;
        Expr *operand;
        Range range;
        Loop *loop;
        Match *match;
        struct {
            ExprList items;      // In the order of evaluation.
            uint32_t *positions; // Which field each of a record's items is.
        } literal;
        struct {
            Expr *base;
            Expr *index;
            uint32_t field;
        } part;
        struct {
            Expr *base;
            Range *range;
        } slice;
        struct {
            Operator op;
            Expr *left;
            Expr *right;
        } binary;
        struct {
            Expr *operand;
            Type *cases;
            Name subject; // The operand's name, if it is a plain variable.
        } test;
        struct {
            Expr *callee;
            ExprList arguments;
        } call;
        struct {
            FormatPieceList pieces;
            ExprList arguments;
        } format;
        struct {
            Expr *operand;
            Type *failures;
            bool returns; // True for `?`, false for `!`.
        } unwrap;
        struct {
            ExprList statements;
            Expr *value;
            ExprList exits;        // The EXPR_LEAVEs that target it.
            bool has_semicolon;    // The value is wanted only where unit would not do.
            bool may_be_statement; // The value is not wanted where just unit is.
        } block;
        struct {
            Expr *condition;
            Expr *body;
            Expr *otherwise;
        } branch;
        struct {
            Expr *target;
            Expr *value;
        } jump;
        struct {
            Variable *variable;
            Expr *value;
        } define;
    };
};

#endif
