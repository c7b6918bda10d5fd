// Emits the roots of the module, then all that they ask for, and last the runtime's view of it.
#include "codegen/llvm/program.h"

#include "codegen/llvm/backtrace/backtrace.h"
#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/c/exports.h"
#include "codegen/llvm/debug/debug.h"
#include "codegen/llvm/instructions/function.h"
#include "codegen/llvm/values/constant_slices.h"
#include "codegen/llvm/values/constants.h"

#include <string.h>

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

static void declare_description(Emitter *emitter) {
    const IrProgram *program = emitter->program;
    LLVMTypeRef fields[] = {emitter->i64, emitter->pointer, emitter->pointer, emitter->pointer,
                            emitter->pointer};
    LLVMTypeRef type = LLVMStructTypeInContext(emitter->llvm, fields, COUNT_OF(fields), false);
    emitter->description =
        LLVMAddGlobal(emitter->module, type, program->entry ? "moss_program" : "moss.library");
    LLVMSetGlobalConstant(emitter->description, true);
    if (!program->entry) LLVMSetLinkage(emitter->description, LLVMPrivateLinkage);
}

void program_emit(Emitter *emitter) {
    const IrProgram *program = emitter->program;
    debug_open(emitter);
    declare_description(emitter);
    constant_slices_find(emitter);
    LLVMValueRef site = runtime_site(emitter, program->span);
    LLVMValueRef start =
        program->entry ? function_get(emitter, program->entry) : emit_null(emitter);
    exports_declare(emitter);
    lazy_functions_define(emitter);

    LLVMValueRef heap_checks = emitter->options.debug_heap
                                   ? runtime_variable(emitter, "moss_rt_heap_checks", emitter->i8)
                                   : emit_null(emitter);
    LLVMValueRef fields[] = {site, start, file_table(emitter), heap_checks,
                             backtrace_declare(emitter)};
    LLVMSetInitializer(emitter->description,
                       LLVMConstStructInContext(emitter->llvm, fields, COUNT_OF(fields), false));
    if (!program->entry) exports_bind_to_library_runtime(emitter);
    debug_close(emitter);
}
