// The syntax tree that both parsers build. Expressions, types and patterns share one node type,
// because only the checker can tell whether `a[b]` or `m::x` names a type or a value.
#ifndef MOSS_FRONTEND_AST_AST_H
#define MOSS_FRONTEND_AST_AST_H

#include "frontend/ast/operator.h"
#include "frontend/base/context.h"

typedef struct Node Node;
typedef VECTOR(Node *) NodeList;

// A name where it is written. `name` is NULL for the `_` that skips a value.
typedef struct {
    Name name;
    Span span;
} Identifier;
typedef VECTOR(Identifier) IdentifierList;

// Each kind's comment names the member of Node that it uses.
typedef enum {
    NODE_ERROR, // Text that did not parse and has been reported.

    NODE_NUMBER,    // number
    NODE_CHARACTER, // character
    NODE_STRING,    // string
    NODE_UNIT,      // `_` or `nil`, as a value or (nil) as a type.
    NODE_NAME,      // name; the primitive type names too.
    NODE_PATH,      // member: `base::name`
    NODE_GROUP,     // operand: `(e)`, or braces that only group.
    NODE_TUPLE,     // items
    NODE_LIST,      // items; `[0..<5]` has one item, a range.
    NODE_SEQUENCE,  // sequence
    NODE_RECORD,    // record
    NODE_FUNCTION,  // function

    NODE_FIELD,     // member: `base.name`; a tuple's fields are named "0", "1" and so on.
    NODE_INDEX,     // apply: an index, a slice (one argument, a range) or type arguments.
    NODE_CALL,      // apply
    NODE_REFERENCE, // operand: `&place` as an argument, `&T` as a parameter's type.
    NODE_UNWRAP,    // operand: `x!`
    NODE_PROPAGATE, // operand: `x?`
    NODE_UNARY,     // unary
    NODE_BINARY,    // binary
    NODE_RANGE,     // range
    NODE_CAST,      // typed
    NODE_IS,        // typed

    NODE_BLOCK,  // block
    NODE_IF,     // branch
    NODE_MATCH,  // match
    NODE_FOR,    // loop
    NODE_WHILE,  // branch, with no `otherwise`; no condition means forever.
    NODE_RETURN, // operand, which may be NULL.
    NODE_EVAL,   // operand
    NODE_BREAK,
    NODE_NEXT,

    NODE_DEFINE,       // define
    NODE_DECLARE_TYPE, // declared_type
    NODE_ASSIGN,       // binary: `left` is the place, without `&`; plain `=` is OPERATOR_NONE.
    NODE_DEFER,        // operand
    NODE_USE,          // use
    NODE_TEST,         // test

    NODE_LIST_TYPE,     // list_type; as an expression, `[]T` is the empty list.
    NODE_FUNCTION_TYPE, // function, with nameless parameters and no body.
    NODE_UNION_TYPE,    // items

    // A pattern is one of these, a NODE_TUPLE or NODE_GROUP of patterns, a NODE_RANGE, a type, or
    // an expression for a constant.
    NODE_ANY_PATTERN,     // `_`
    NODE_NIL_PATTERN,     // The unit member if the subject has one, else any value.
    NODE_BINDING_PATTERN, // binding
    NODE_EITHER_PATTERN,  // items
} NodeKind;

// Digits without prefix or separators.
typedef struct {
    const char *digits;
    int base;
} Digits;

// A parameter, a named result, or a field that is declared or given.
typedef struct {
    Identifier name;
    Node *type;  // NULL if the value gives it, and in a record literal.
    Node *value; // The default, or the value given; may be NULL in a declaration.
    const char *documentation;
} Slot;
typedef VECTOR(Slot) SlotList;

typedef struct {
    IdentifierList type_parameters;
    SlotList parameters;
    Node *result; // NULL for `unit`, and with named results.
    // Variables that start at zero, and are returned by a bare `ret` or the end.
    SlotList named_results;
    IdentifierList tags; // `io::cli` is recorded as `io`.
    Span tag_position;   // The empty span where one more tag would be written.
    Node *body;          // A block; NULL for a type or an extern.
    bool is_extern;
    bool is_variadic;
    const char *symbol; // From `extern "name"`, else NULL.
} FunctionSyntax;

typedef enum { DEFINE_ONE, DEFINE_TUPLE, DEFINE_LIST, DEFINE_RECORD } DefineShape;

typedef struct {
    DefineShape shape;
    IdentifierList names;
    Node *type;              // May be NULL.
    Node *value;             // NULL starts the variable at zero.
    bool defaults_constants; // An untyped constant is i64 or rat, not an error.
    bool may_drop_results;   // A call with named results may have fewer receivers than results.
    bool is_public;
    const char *documentation;
} DefineSyntax;

typedef enum { DECLARE_RECORD, DECLARE_UNION, DECLARE_ENUM, DECLARE_ALIAS } DeclaredKind;

// `!rec { }` is an error record, and `!T` is an error alias.
typedef struct {
    DeclaredKind kind;
    Identifier name;
    IdentifierList type_parameters;
    SlotList fields; // A record's fields, or an enum's members (names only).
    Node *type;      // What a union or an alias stands for.
    bool is_error;
    bool defaults_constants; // As in DefineSyntax, for the fields' defaults.
    bool is_public;
    const char *documentation;
} TypeSyntax;

// With no subject, `pattern` is a condition, or NODE_ANY_PATTERN for `_` and `nil`. With the
// subject `true`, it may be a condition or a pattern.
typedef struct {
    Node *pattern;
    Node *guard; // May be NULL.
    Node *body;
} Arm;

typedef struct {
    SlotList accumulators; // Each has a value, and may have a type.
    Identifier counter;    // The `i` of `for i, x`; its name is NULL if there is none.
    Identifier item;
    Node *source;
    Node *body;   // A block.
    bool is_nest; // The loop is the only statement of the loop around it, and `break` leaves both.
} LoopSyntax;

typedef enum {
    SEQUENCE_FILL,  // `[start...]`, to the declared length.
    SEQUENCE_STEPS, // `[start..; step]`, to the declared length.
    SEQUENCE_RANGE, // `[range; step]`; `start` is the range.
    SEQUENCE_RULE,  // `[range; %2 == 0]`; `step` is a condition on the name SEQUENCE_ITEM.
} SequenceKind;

#define SEQUENCE_ITEM "(item)"

struct Node {
    NodeKind kind;
    uint32_t depth; // The height of this subtree, at most AST_DEPTH_LIMIT.
    Span span;
    union {
        Name name;
        uint8_t character;
        Node *operand;
        NodeList items;
        FunctionSyntax *function;
        DefineSyntax *define;
        TypeSyntax *declared_type;
        LoopSyntax *loop;
        struct {
            Digits numerator;
            Digits denominator; // Its digits are NULL unless this is a ratio literal.
        } number;
        struct {
            const char *bytes;
            uint32_t length;
        } string;
        struct {
            Node *base;
            Identifier name;
        } member;
        struct {
            Node *base;
            NodeList arguments;
        } apply;
        struct {
            SequenceKind kind;
            Node *start;
            Node *step;
        } sequence;
        struct {
            Node *type;
            SlotList fields;
        } record;
        struct {
            Operator op;
            Node *operand;
        } unary;
        struct {
            Operator op;
            bool prefers_exact;    // As an untyped constant, a `/` with a remainder makes a rat.
            bool may_drop_results; // An assignment may take the first of a call's named results.
            Node *left;
            Node *right;
            uint32_t operator_start;
        } binary;
        struct {
            Node *low; // Either end may be NULL in a slice.
            Node *high;
            bool is_inclusive;
        } range;
        struct {
            Node *operand;
            Node *type;
        } typed;
        struct {
            NodeList statements;
            bool ends_in_semicolon;    // A `;` is written after the last statement.
            bool may_end_in_statement; // The last statement has no `;`, but may leave it out.
            bool is_eval_target;       // The block is used as a value, so `eval` leaves it.
        } block;
        struct {
            Node *init; // A statement; may be NULL.
            Node *condition;
            Node *body;      // A block.
            Node *otherwise; // A block, an `if` or NULL.
        } branch;
        struct {
            Node *subject; // May be NULL.
            VECTOR(Arm) arms;
        } match;
        struct {
            IdentifierList path;
            Identifier name;  // What the importing file calls it.
            bool is_standard; // `lime.io` looks in the standard library only.
        } use;
        struct {
            const char *title;
            Node *body;
        } test;
        struct {
            Node *length; // NULL for `[]T` and `[*]T`.
            Node *item;
            bool infers_length;
        } list_type;
        struct {
            Identifier name;
            Node *type;
        } binding;
    };
};

typedef struct {
    const Source *source;
    NodeList declarations; // NODE_USE, NODE_DEFINE, NODE_DECLARE_TYPE and NODE_TEST.
    bool has_errors;
} FileSyntax;

// Picks the parser from the file's first declaration. Always returns a tree.
FileSyntax *parse_file(Context *context, Source *source);

// Calls `visit` on each direct child in source order, until it returns true; returns whether it
// did.
bool node_any_child(const Node *node, bool (*visit)(const Node *child, void *data), void *data);

// Skips any NODE_GROUP around a node.
const Node *node_ungrouped(const Node *node);

// Whether the node is a block, an `if`, a `match` or a loop.
bool node_is_control(const Node *node);

void ast_print(const FileSyntax *file, FILE *out);

#endif
