// The state of a module under construction, and shorthand for the LLVM calls that all parts use.
#ifndef MOSS_CODEGEN_LLVM_BASE_EMITTER_H
#define MOSS_CODEGEN_LLVM_BASE_EMITTER_H

#include "codegen/layout/layout.h"
#include "codegen/llvm/base/target_machine.h"
#include "sema/ir/ir.h"

#include <llvm-c/Core.h>

typedef struct LazyFunction LazyFunction;
typedef struct Local Local;
typedef struct Backtrace Backtrace;
typedef struct Debug Debug;
typedef struct DebugBody DebugBody;
typedef VECTOR(LLVMValueRef) LlvmValueList;

// Stands for the two parameters of a function that takes an array of values and its length.
#define ARGUMENTS(...)                                                                             \
    (LLVMValueRef[]){__VA_ARGS__}, (unsigned)COUNT_OF(((LLVMValueRef[]){__VA_ARGS__}))

// What is known about the function whose body is being written.
typedef struct {
    LLVMValueRef function;
    Map slot_pools[2];        // By layout; the second is for slots that other functions see.
    uint32_t call_depth;      // The fewest calls that lead to it from the program's start.
    uint32_t step;            // Counts instructions. A scratch slot lasts for one.
    LLVMValueRef caller_site; // What its caller passed for panics to name, or NULL.
    LLVMBasicBlockRef exit;   // Returns a result of several pieces. Made on first use.

    // The fields below are set only for a function that comes from IR.
    const IrFunction *ir;
    bool is_huge; // Nothing is inlined into a huge function.
    Local *locals;
    LLVMBasicBlockRef *blocks;
    Span span;                         // Of the current instruction.
    const IrInlinedCall *inlined_call; // Likewise.
    DebugBody **debug_bodies;          // By block. NULL if the function has no debug information.
} Frame;

typedef struct {
    Arena *arena;
    const IrProgram *program;
    CodegenOptions options;
    const TargetMachine *machine;
    LayoutTable layouts;

    LLVMContextRef llvm;
    LLVMModuleRef module;
    LLVMBuilderRef builder;
    LLVMBuilderRef slot_builder;
    LLVMTypeRef i1, i8, i32, i64, size, pointer, nothing;
    LLVMValueRef alias_tags[SCALAR_TOTAL];

    NameTable keys; // Turns runs of bytes into keys for the maps.
    Map lazy_functions;
    VECTOR(LazyFunction *) lazy_queue;
    Map constant_cells; // What constants point at, by constant.
    Map constant_values;
    Map constant_slices;         // From a constant that shares a buffer to its ConstantSlice.
    uint64_t constant_data_size; // Of the constant strings and lists so far.
    Span oversized_use;          // Of the constant that took that past its limit, if one did.
    Map strings;
    Map item_types;
    Map file_numbers;
    VECTOR(const Source *) files;

    LLVMValueRef description; // The MossProgram.
    Debug *debug;             // NULL with neither debug information nor backtraces.
    Backtrace *backtrace;     // NULL without backtraces.
    bool has_inlined_helpers; // At -O0, some function is to be inlined all the same.
    Frame frame;
} Emitter;

void emitter_open(Emitter *emitter, const IrProgram *program, const CodegenOptions *options,
                  const TargetMachine *machine);
void emitter_close(Emitter *emitter);

// Whether fast paths are worth the room that they take in line.
bool emitter_favors_speed(const Emitter *emitter);

bool emitter_keeps_frame_pointers(const Emitter *emitter);

// Stops LLVM from merging the call with one like it, which would leave neither with its line.
void emitter_keep_call_apart(const Emitter *emitter, LLVMValueRef call);

const Layout *emitter_layout(Emitter *emitter, Type *type);
const Layout *emitter_simple_layout(Emitter *emitter, TypeKind kind);
LLVMTypeRef emitter_scalar_type(const Emitter *emitter, Scalar scalar);

// A signature has a letter for the result and one for each parameter: v for void, c for a
// condition, w for 32 bits, l for 64, z for a size, f for a float, d for a double, p for a pointer.
LLVMTypeRef emitter_signature(const Emitter *emitter, const char *signature);

LLVMAttributeRef emitter_attribute(const Emitter *emitter, const char *name, uint64_t value);
void emitter_mark(const Emitter *emitter, LLVMValueRef function, const char *attribute);
bool emitter_is_marked(LLVMValueRef function, const char *attribute);
void emitter_annotate(const Emitter *emitter, LLVMValueRef instruction, const char *kind,
                      LLVMValueRef node);
LLVMValueRef emitter_text_node(const Emitter *emitter, const char *text);
LLVMValueRef emitter_node(const Emitter *emitter, LLVMValueRef *items, unsigned count);

// Formats a name for a value or a block, or gives "" if names are being discarded.
const char *emitter_name(const Emitter *emitter, const char *format, ...) PRINTF_LIKE(2);

// Gives `stem.type`, or just the stem if the type is long.
const char *emitter_name_for_type(const Emitter *emitter, const char *stem, const Type *type);

// Makes private read-only data.
LLVMValueRef emitter_add_data(Emitter *emitter, const char *name, LLVMValueRef contents,
                              uint32_t alignment);

LLVMValueRef emit_i32(const Emitter *emitter, uint32_t number);
LLVMValueRef emit_i64(const Emitter *emitter, uint64_t number);
LLVMValueRef emit_size(const Emitter *emitter, uint64_t number);
LLVMValueRef emit_like(LLVMValueRef model, uint64_t number); // An integer of the model's type.
LLVMValueRef emit_null(const Emitter *emitter);

LLVMValueRef emit_parameter(const Emitter *emitter, unsigned index);
LLVMValueRef emit_compare(Emitter *emitter, LLVMIntPredicate predicate, LLVMValueRef left,
                          LLVMValueRef right);
LLVMValueRef emit_select(Emitter *emitter, LLVMValueRef condition, LLVMValueRef if_true,
                         LLVMValueRef if_false);
LLVMValueRef emit_offset(Emitter *emitter, LLVMValueRef pointer, uint64_t offset);
LLVMValueRef emit_call(Emitter *emitter, LLVMValueRef function, LLVMValueRef *arguments,
                       unsigned count);
// The intrinsic is overloaded on the type of its first argument.
LLVMValueRef emit_intrinsic(Emitter *emitter, const char *name, LLVMValueRef *arguments,
                            unsigned count);

// Makes room in the frame of the current function.
LLVMValueRef emit_slot(Emitter *emitter, LLVMTypeRef type, uint32_t alignment, const char *name);

LLVMBasicBlockRef emit_block(Emitter *emitter, const char *name);      // After the current one.
LLVMBasicBlockRef emit_rare_block(Emitter *emitter, const char *name); // After all the others.
LLVMBasicBlockRef emit_current_block(const Emitter *emitter);
void emit_enter(Emitter *emitter, LLVMBasicBlockRef block);
void emit_fall_into(Emitter *emitter, LLVMBasicBlockRef block); // Jumps there, and enters it.

// Both guards continue in a new block if the condition holds, and otherwise jump to `other`. The
// second also tells the optimiser that the jump is rare.
void emit_guard(Emitter *emitter, LLVMValueRef condition, const char *name,
                LLVMBasicBlockRef other);
void emit_likely_guard(Emitter *emitter, LLVMValueRef condition, const char *name,
                       LLVMBasicBlockRef other);

// Jumps to `join` with a value, enters it, and merges that with the value from `other_block`.
LLVMValueRef emit_join(Emitter *emitter, LLVMBasicBlockRef join, LLVMValueRef value,
                       LLVMBasicBlockRef other_block, LLVMValueRef other_value);

// Ends the block with a switch whose cases, still to be added, cover all that can happen.
LLVMValueRef emit_complete_switch(Emitter *emitter, LLVMValueRef subject);
// Adds a case to a switch, and enters it.
void emit_case(Emitter *emitter, LLVMValueRef choice, uint32_t number);

#endif
