// Emits each function block by block.
#include "codegen/llvm/instructions/function.h"

#include "codegen/llvm/base/calling_convention.h"
#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/debug/debug.h"
#include "codegen/llvm/instructions/instructions.h"
#include "codegen/llvm/instructions/locals.h"
#include "codegen/llvm/instructions/switches.h"
#include "codegen/llvm/values/refcount.h"
#include "frontend/base/limits.h"

#include <string.h>

enum { HUGE_BLOCK_LENGTH = 128 };

static void make_blocks(Emitter *emitter) {
    Frame *frame = &emitter->frame;
    frame->blocks = ARENA_ARRAY(emitter->arena, LLVMBasicBlockRef, frame->ir->blocks.count);
    frame->blocks[0] = emit_current_block(emitter);
    for (uint32_t i = 1; i < frame->ir->blocks.count; i++) {
        frame->blocks[i] = emit_rare_block(emitter, frame->ir->blocks.items[i]->label);
    }
}

static bool is_huge(const IrFunction *function) {
    uint64_t size = ir_instruction_count(function->blocks.items, function->blocks.count);
    return size > OPTIMIZED_SIZE_LIMIT;
}

// Many of LLVM's passes take quadratic time in the size of one function.
static void spare_from_optimizer(Emitter *emitter) {
    emitter->frame.is_huge = true;
    const char *size = "optsize";
    LLVMRemoveEnumAttributeAtIndex(emitter->frame.function, LLVMAttributeFunctionIndex,
                                   LLVMGetEnumAttributeKindForName(size, strlen(size)));
    emitter_mark(emitter, emitter->frame.function, "noinline");
    emitter_mark(emitter, emitter->frame.function, "optnone");
}

// Unoptimised code would pay a dozen calls for one `bits::rotate_left`, where C has an operator. So
// even at -O0, backend.c inlines and simplifies these helpers.
static bool is_small_helper(const IrFunction *function) {
    enum { HELPER_SIZE_LIMIT = 32 };
    uint64_t size = ir_instruction_count(function->blocks.items, function->blocks.count);
    return function->is_numeric_helper && size <= HELPER_SIZE_LIMIT;
}

static void choose_inlining(Emitter *emitter, const IrFunction *function) {
    LLVMValueRef llvm = emitter->frame.function;
    if (function->inline_hint == IR_INLINE_NEVER) emitter_mark(emitter, llvm, "noinline");
    if (emitter_is_marked(llvm, "noinline")) return;
    bool is_helper = emitter->options.optimize == OPTIMIZE_0 && is_small_helper(function);
    emitter->has_inlined_helpers |= is_helper;
    if (is_helper ||
        (function->inline_hint == IR_INLINE_EAGERLY && emitter_favors_speed(emitter))) {
        emitter_mark(emitter, llvm, "alwaysinline");
    }
}

static void define_block(Emitter *emitter, const IrBlock *block, bool *is_link) {
    emit_enter(emitter, emitter->frame.blocks[block->index]);
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        const IrInstruction *instruction = &block->instructions.items[i];
        debug_locate(emitter, block, i);
        // LLVM also takes quadratic time in the length of a block.
        if (emitter->frame.is_huge && (i + 1) % HUGE_BLOCK_LENGTH == 0) {
            emit_fall_into(emitter, emit_block(emitter, "on"));
        }
        if (instruction->opcode == IR_BRANCH && switch_emit(emitter, block, is_link)) return;
        instruction_emit(emitter, instruction);
    }
}

static void define_function(Emitter *emitter, FunctionKey key) {
    const IrFunction *function = key.function;
    emitter->frame.ir = function;
    if (is_huge(function)) spare_from_optimizer(emitter);
    choose_inlining(emitter, function);
    make_blocks(emitter);
    locals_set_up(emitter, passing_receive(emitter, function, CALLED_BY_NAME));
    debug_describe_function(emitter);
    bool *is_link = ARENA_ARRAY(emitter->arena, bool, function->blocks.count);
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        define_block(emitter, function->blocks.items[i], is_link);
    }
}

static LLVMValueRef declare_function(Emitter *emitter, const char *name, FunctionKey key) {
    return passing_declare(emitter, name, key.function, CALLED_BY_NAME);
}

static const LazyKind own_function = {.define = define_function, .declare = declare_function};

LLVMValueRef function_get(Emitter *emitter, const IrFunction *function) {
    return lazy_function_get(emitter, &own_function, (FunctionKey){.function = function});
}

static void release_borrowed_arguments(Emitter *emitter, const IrFunction *function,
                                       const Value *arguments) {
    for (uint32_t i = function->capture_count; i < function->parameter_count; i++) {
        const Layout *layout = arguments[i].layout;
        if (!function->locals.items[i].is_borrowed || layout->cell_count == 0) continue;
        refcount_release(emitter, layout, value_in_memory(emitter, arguments[i], SLOT_PRIVATE));
    }
}

Value function_call_owning(Emitter *emitter, const IrFunction *function, const Value *arguments,
                           LLVMValueRef destination) {
    Value result = passing_call(
        emitter, (Call){.callee = function_get(emitter, function),
                        .arguments = arguments,
                        .argument_count = function->parameter_count,
                        .result = emitter_layout(emitter, function->result),
                        .destination = destination,
                        .result_argument = passing_result_argument(function, arguments),
                        .passes_site = passing_takes_site(function, CALLED_BY_NAME)});
    release_borrowed_arguments(emitter, function, arguments);
    return result;
}
