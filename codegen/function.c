// Emits each function block by block, starting from the program's entry.
#include "codegen/function.h"

#include "codegen/constants.h"
#include "codegen/instructions.h"
#include "codegen/locals.h"
#include "codegen/passing.h"
#include "codegen/routine.h"
#include "codegen/runtime_calls.h"

#include <string.h>

static void make_blocks(Emitter *emitter) {
    Frame *frame = &emitter->frame;
    frame->blocks = ARENA_ARRAY(emitter->arena, LLVMBasicBlockRef, frame->ir->blocks.count);
    frame->blocks[0] = emit_current_block(emitter);
    for (uint32_t i = 1; i < frame->ir->blocks.count; i++) {
        frame->blocks[i] = emit_rare_block(emitter, frame->ir->blocks.items[i]->label);
    }
}

static void define_function(Emitter *emitter, Subject subject) {
    const IrFunction *function = subject.function;
    emitter->frame.ir = function;
    make_blocks(emitter);
    locals_set_up(emitter, passing_receive(emitter, function, CALLED_BY_NAME));
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        emit_enter(emitter, emitter->frame.blocks[i]);
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            instruction_emit(emitter, &block->instructions.items[j]);
        }
    }
}

static LLVMValueRef declare_function(Emitter *emitter, const char *name, Subject subject) {
    return passing_declare(emitter, name, subject.function, CALLED_BY_NAME);
}

static const RoutineKind own_function = {.define = define_function, .declare = declare_function};

LLVMValueRef function_get(Emitter *emitter, const IrFunction *function) {
    return routine_get(emitter, &own_function, (Subject){.function = function});
}

static LLVMValueRef file_table(Emitter *emitter) {
    uint32_t count = emitter->files.count;
    LLVMValueRef *paths = ARENA_ARRAY(emitter->arena, LLVMValueRef, count);
    for (uint32_t i = 0; i < count; i++) {
        const char *path = emitter->files.items[i]->short_path;
        paths[i] = constant_bytes(emitter, path, strlen(path));
    }
    return emitter_add_data(emitter, "moss.files", LLVMConstArray2(emitter->pointer, paths, count),
                            emitter->machine->pointer_size);
}

void functions_emit_program(Emitter *emitter) {
    const IrFunction *entry = emitter->program->entry;
    LLVMValueRef main_site = runtime_site(emitter, entry->span);
    LLVMValueRef start = function_get(emitter, entry);
    routines_define(emitter);

    LLVMValueRef fields[] = {main_site, start, file_table(emitter),
                             emit_i32(emitter, emitter->options.debug_heap)};
    LLVMValueRef contents =
        LLVMConstStructInContext(emitter->llvm, fields, COUNT_OF(fields), false);
    LLVMValueRef program = LLVMAddGlobal(emitter->module, LLVMTypeOf(contents), "moss_program");
    LLVMSetInitializer(program, contents);
    LLVMSetGlobalConstant(program, true);
}
