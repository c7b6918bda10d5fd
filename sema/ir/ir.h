// The IR: typed, monomorphic functions made of basic blocks over mutable locals. Values behave as
// in the language, so the evaluator runs it as it stands. Boxes and refcounts are codegen's
// business.
//
// An instruction that writes a refcounted local never reads that local too. Reference locals (the
// `&` parameters) are only ever the root of a place.
#ifndef MOSS_SEMA_IR_IR_H
#define MOSS_SEMA_IR_IR_H

#include "frontend/ast/operator.h"
#include "sema/ir/primitive.h"
#include "sema/types/constant.h"

typedef uint32_t IrLocalId;
#define IR_NO_LOCAL UINT32_MAX

typedef struct IrBlock IrBlock;
typedef struct IrPlace IrPlace;

typedef struct {
    Type *type;
    Name name; // NULL for a temporary.
    Span span;
    Span scope;        // Where its name can be used. Has no source if that is the whole function.
    bool is_reference; // Stands for a place of the caller's, which owns the value.
    bool is_borrowed;  // Set by the ownership pass: somebody else keeps its value alive.
    bool is_indirect;  // Set by copy elision: its value stays where it was read from.
    bool lives_in_result; // Of a parameter: the caller puts its value in the result's memory.

    // Set on a spare cell: a pointer to unused memory that fits this box, or NULL. Unless it is a
    // parameter it starts out NULL, and reading it makes it NULL again.
    Type *spare_for;
} IrLocal;

// A constant, a place passed as `&`, or else a local.
typedef struct {
    const Constant *constant;
    IrPlace *reference;
    IrLocalId local;
    bool is_last; // Set by last-use analysis: the refcounted local lets go of its value here.
} IrOperand;
typedef VECTOR(IrOperand) IrOperandList;

typedef enum {
    IR_STEP_FIELD,   // Of a tuple or record.
    IR_STEP_ITEM,    // Of a list or string; out of bounds panics.
    IR_STEP_PAYLOAD, // Of a union that is known to hold `type`.
} IrStepKind;

typedef struct {
    IrStepKind kind;
    Type *type; // Of the part that it leads to.
    uint32_t field;
    IrOperand index;   // Of any integer type.
    bool is_in_bounds; // Proved, so it needs no check.
    bool is_unshared;  // The list is proved to be unique.
    Span span;
} IrStep;

// A local or a part of one. Changing a place first unshares every list and box on the way to it.
struct IrPlace {
    IrLocalId root;
    uint32_t step_count;
    IrStep *steps;
};

// A value computed at compile time.
typedef struct IrGlobal {
    const char *name;
    Span span;
    Type *type;
    IrFunction *initializer;
    const Constant *value;    // NULL until it has been evaluated.
    struct IrGlobal *awaited; // The global that it needs right now, while it is evaluated.
    int64_t steps;            // What its evaluation took.
    bool is_evaluating;
    bool has_failed;
} IrGlobal;

// A function that is not written in Moss: the runtime's (see runtime/abi.h), or one of C's.
typedef struct {
    const char *symbol;
    Span span;
    Type *type; // A TYPE_FUNCTION, without the variadic arguments.
    bool is_c;
    bool is_variadic;
} IrExternal;

// Below, `r` is the result, `a`, `b` and `c` are the operands, and `p` is the place.
typedef enum {
    IR_COPY,        // r = a, whose type has the same representation.
    IR_GLOBAL,      // r = global
    IR_LOAD,        // r = p
    IR_STORE,       // p = a, where p has steps or is a reference.
    IR_LENGTH,      // r = len(p), an i64.
    IR_IS_UNSHARED, // r = whether the list at p is known to be unique, a u8.
    IR_IS,          // r = whether the union at p holds one of the cases of `tested`, a u8.

    // r = op a: NEGATE or BIT_NOT of a number.
    IR_UNARY,
    // r = a op b, on numbers of one type. A shift's count may be any integer. A comparison gives a
    // u8 and also takes any two integers; equality also takes two enums or pointers.
    IR_BINARY,
    // r = a, by the language's cast: between numbers, or from an enum or a pointer to an integer.
    IR_CAST,

    IR_AGGREGATE, // r = a tuple or record of the operands.
    IR_LIST,      // r = a list of the operands.
    IR_INJECT,    // r = a, as a member of r's union.
    IR_RESHAPE,   // r = a, from one union to another that is known to have its member.
    IR_CLOSURE,   // r = function, with the operands as its captures.
    IR_SLICE,     // r = a[b..<c], or a[b..=c] if `is_inclusive`; b and c are any integers.
    IR_PUSH,      // p += [operands], on a list or string.
    IR_APPEND,    // p += a, where a is not p's root.
    IR_RESERVE,   // Makes room in p for a more items, an i64 that is not negative.

    // A call's result is IR_NO_LOCAL if it is void. No plain operand is the root of a `&` one.
    IR_CALL,       // r = function(operands), its captures first.
    IR_CALL_VALUE, // r = a(the other operands)
    IR_PRIMITIVE,  // r = primitive(operands); no result if it gives nothing.
    IR_EXTERNAL,   // r = external(operands)

    // From the array passes. The items are copied, and a keeps its own.
    IR_TO_LIST,  // r = the list of the array a's items.
    IR_TO_ARRAY, // r = the array of the list a's items; another length panics.

    IR_DROP,    // From last-use analysis: the local a, not marked `is_last`, lets go.
    IR_BIND,    // From the tail call pass: the reference r now stands for p.
    IR_RETAIN,  // From the ownership pass: adds a reference to the value of the local a.
    IR_RELEASE, // From the ownership pass: takes a reference away.

    // From drop specialisation and reuse analysis.
    IR_DISMANTLE, // Releases the local a, less its `moved_fields`; r = its box as a spare cell.
    IR_REUSE,     // Like IR_AGGREGATE, but built in its extra last operand, a spare cell.
    IR_FREE_CELL, // Frees the spare cell a.

    // Each block ends in exactly one of the opcodes below.
    IR_JUMP,   // To targets[0].
    IR_BRANCH, // To targets[0] if the u8 a is not zero, else to targets[1].
    IR_RETURN, // Returns a.
    IR_HALT,   // Ends the program with status 0.
    IR_PANIC,  // With the message a.
    IR_UNREACHABLE,
} IrOpcode;

// A call that loop fusion has replaced with the callee's code.
typedef struct {
    const IrFunction *callee;
    Span span;
} IrInlinedCall;

typedef struct {
    IrOpcode opcode;
    IrLocalId result;
    IrOperandList operands;
    IrPlace *place;
    Span span;
    const IrInlinedCall *inlined_call; // NULL for the function's own code.
    union {
        struct {
            Operator op;
            bool checks_overflow; // Integer + - * and negation panic instead of wrapping.
            Primitive rounding;   // From a pass, on a division of `rat`s: applied to the result.
        };
        struct {
            IrFunction *function;
            bool is_tail;     // Set by ir_finish: the caller has nothing left to do but return r.
            bool is_in_place; // r is left in the memory of the argument that `lives_in_result`.
        };
        // Set by move_out.c on a load: nothing reads this part again before it is replaced
        // or dropped, so its value may be moved out if no list or box on the way is shared.
        struct {
            bool moves_out;
            bool is_settled_later; // An IR_DISMANTLE will find out whether it was moved or shared.
        };
        uint64_t moved_fields; // A bit for each field of the box.
        // On a copy from the tail call pass.
        struct {
            bool is_argument;   // The copy gives a parameter its next value.
            bool is_kept_alive; // A keepalive holds that value for it: see
                                // codegen/passes/ownership/keepalive.h.
        };
        // On IR_TO_LIST, from copy elision.
        struct {
            bool is_view;     // The list has no owner, and its items are the array's own.
            bool leaves_room; // The list is about to grow.
        };
        bool is_inclusive;
        bool makes_array; // On IR_LIST, from array conversion: it allocates nothing.
        // On a push or an append.
        struct {
            bool has_room;     // The list is unique, and room for what is added has been reserved.
            bool operand_dies; // Set by the ownership pass: a release of `a` comes next.
        };
        bool ends_main; // On a halt: no caller holds anything, so the heap must be empty.
        Type *tested;
        IrGlobal *global;
        Primitive primitive;
        const IrExternal *external;
        IrBlock *targets[2];
    };
} IrInstruction;

typedef VECTOR(IrInstruction) IrInstructionList;

struct IrBlock {
    uint32_t index;    // In its function's list.
    const char *label; // Says what it is for, such as "for.body".
    IrInstructionList instructions;
};

// A function whose body the tail call pass has moved into another.
typedef struct {
    const IrFunction *function;
    IrLocalId first_local;
    uint32_t local_count;
    uint32_t first_block;
    uint32_t block_count;
} IrMergedFunction;

// What a function's source asks of the inliner.
typedef enum { IR_INLINE_AS_USUAL, IR_INLINE_EAGERLY, IR_INLINE_NEVER } IrInlineHint;

// The parameters are the first locals, and a closure's captures are the first parameters.
struct IrFunction {
    const char *name; // `module.function`; need not be unique.
    Span span;        // Has no source if the compiler derived the function.
    Type *result;
    uint32_t parameter_count;
    uint32_t capture_count;
    VECTOR(IrLocal) locals;
    VECTOR(IrBlock *) blocks; // The entry is first, and nothing jumps to it. Empty until lowered.
    void *origin;             // The checked function that it is lowered from, if any.
    uint32_t index;           // In its program's list.
    VECTOR(IrMergedFunction) merged_functions;
    bool loops_back;          // The tail call pass has turned its calls of itself into jumps.
    bool is_value;            // Some closure has it as its code.
    bool has_explicit_arrays; // An array no longer stands for a list without a conversion.
    IrInlineHint inline_hint;
    bool has_effects;       // Set once a call of it by name has been lowered.
    bool is_numeric_helper; // It is one of `bits` or `math`, which users take for operators.
};
typedef VECTOR(IrFunction *) IrFunctionList;

// A function that C can call. A list is passed as two of C's parameters: its items and its length.
typedef struct {
    IrFunction *function;
    const char *symbol;
    const char *documentation;  // May be NULL.
    StringList parameter_names; // C's, including the one that takes the length of the result.
} IrExport;
typedef VECTOR(IrExport) IrExportList;

// Everything that the entry or the exports can reach, through calls, closures and constants.
typedef struct {
    Context *context;
    TypeTable *types;
    const char *name;
    IrFunction *entry;    // Takes nothing, runs main, and returns the exit status as an i32.
    IrExportList exports; // Of a library, which has no entry.
    Span span;            // Blamed for an error that has no position of its own.
    IrFunctionList functions;
    VECTOR(const IrExternal *) c_externals;
    bool uses_rat;
    bool shows_variables; // To a debugger, so each must hold the value that the source gives it.
} IrProgram;

static inline bool ir_operand_is_local(IrOperand operand) {
    return !operand.constant && !operand.reference;
}

// Whether the local is kept as the address of its value.
static inline bool ir_local_is_pointer(const IrLocal *local) {
    return local->is_reference || local->is_indirect;
}

static inline bool ir_export_passes_length(const Type *parameter) {
    return parameter->kind == TYPE_LIST && parameter->length == UNSIZED;
}

// Whether the span is in code that the user wrote, and neither the library's nor derived.
static inline bool ir_span_is_users(Span span) {
    return span.source && !span.source->is_library;
}

// The position in the user's code that a panic at `span` names. Has no source if that position is
// in one of the function's callers.
static inline Span ir_blamed_span(Span span, const IrInlinedCall *inlined_call) {
    if (ir_span_is_users(span)) return span;
    return inlined_call && ir_span_is_users(inlined_call->span) ? inlined_call->span : (Span){0};
}

// A reference, whether a local or an operand, has the type of what it stands for.
Type *ir_operand_type(const IrFunction *function, IrOperand operand);
Type *ir_place_type(const IrFunction *function, const IrPlace *place);
IrInstruction *ir_terminator(const IrBlock *block); // NULL if the block has not ended.
const char *ir_opcode_name(IrOpcode opcode);
bool ir_opcode_is_terminator(IrOpcode opcode);

// Whether the local's type is refcounted, and the local is no `&` parameter. True of borrowed
// locals too.
bool ir_local_is_refcounted(const IrLocal *local);

// The parameter that `lives_in_result`, or IR_NO_LOCAL.
IrLocalId ir_result_parameter(const IrFunction *function);

uint32_t ir_target_count(const IrInstruction *terminator);

uint64_t ir_instruction_count(IrBlock *const *blocks, uint32_t block_count);

// The panic when a `[N]T` that was passed as `&[]T` comes back with another length.
const char *ir_changed_length_message(Arena *arena, const Type *list);

// An IR_DROP, IR_RETAIN or IR_RELEASE, for a pass that lists instructions without a builder.
IrInstruction ir_instruction_on_local(Arena *arena, IrOpcode opcode, IrLocalId local, Span span);

// Readies a function that has just been built: removes the blocks that cannot be reached, marks
// tail calls, and marks last uses. After that each refcounted local that is not a reference lets go
// of each value exactly once, at an operand that `is_last` or at an IR_DROP, and as early as it
// can. Nothing but the callee's arguments is alive during a tail call. Paths that end in a panic
// may keep their values.
void ir_finish(Context *context, IrFunction *function);

// Lists what `entry` reaches. Calls `prepare` on each function that has no blocks yet, and
// `evaluate` on each global that has no value yet; returns NULL if either returns false.
typedef struct {
    bool (*prepare)(void *data, IrFunction *function);
    bool (*evaluate)(void *data, IrGlobal *global);
    void *data;
} IrCallbacks;
IrProgram *ir_program_collect(TypeTable *types, const char *name, IrFunction *entry,
                              IrCallbacks callbacks);
IrProgram *ir_library_collect(TypeTable *types, const char *name, IrExportList exports,
                              IrCallbacks callbacks);

// Returns what is wrong with the function, or NULL.
const char *ir_verify(TypeTable *types, const IrFunction *function);

// As ir_verify, for what ir_finish promises. The function must be one that ir_verify accepts.
const char *ir_verify_last_uses(TypeTable *types, const IrFunction *function);

void ir_print_function(const IrFunction *function, FILE *out);
void ir_print(const IrProgram *program, FILE *out);

#endif
