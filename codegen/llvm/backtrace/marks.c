// The steps of backtrace.h that change the module.
#include "codegen/llvm/backtrace/backtrace.h"

#include "codegen/llvm/backtrace/calls.h"
#include "codegen/llvm/backtrace/sibling_calls.h"
#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/debug/types.h"
#include "codegen/llvm/instructions/function.h"

static LLVMValueRef description_of(Emitter *emitter, LLVMValueRef print, LLVMValueRef code,
                                   LLVMValueRef table) {
    return LLVMConstStructInContext(emitter->llvm, ARGUMENTS(print, code, table), false);
}

LLVMValueRef backtrace_declare(Emitter *emitter) {
    LLVMValueRef null = emit_null(emitter);
    if (!emitter->options.backtraces) return null;
    Backtrace *backtrace = emitter->backtrace = ARENA_NEW(emitter->arena, Backtrace);
    VECTOR_PUSH(emitter->arena, &backtrace->calls, (MossCall){0}); // For MOSS_NO_CALL.
    LLVMValueRef print = external_declare(emitter, "moss_rt_print_backtrace",
                                          emitter_signature(emitter, "vpl"), false);
    backtrace->description =
        emitter_add_data(emitter, "moss.backtrace", description_of(emitter, print, null, null),
                         emitter->machine->pointer_size);
    return backtrace->description;
}

// A linker may merge constants that have no address of their own, by their old size.
static void complete_description(Emitter *emitter, LLVMValueRef first_function) {
    LLVMValueRef empty = LLVMConstNull(LLVMArrayType2(emitter->i8, sizeof(MossCallTable)));
    LLVMValueRef table = emitter_add_data(emitter, "moss.calls", empty, _Alignof(MossCallTable));
    LLVMSetUnnamedAddress(table, LLVMNoUnnamedAddr);
    LLVMSetSection(table, CALL_TABLE_SECTION);
    LLVMValueRef description = emitter->backtrace->description;
    LLVMValueRef print = LLVMGetOperand(LLVMGetInitializer(description), 0);
    LLVMSetInitializer(description, description_of(emitter, print, first_function, table));
}

// A debugger needs the real location. Otherwise the mark alone is left, which is quicker to emit.
// A discriminator is emitted only with a line.
static void mark_call(Emitter *emitter, LLVMValueRef call, LLVMMetadataRef function,
                      bool is_outermost) {
    LLVMMetadataRef old = LLVMInstructionGetDebugLoc(call);
    uint32_t mark = mark_new(calls_add_location(emitter, old), is_outermost);
    bool is_kept = old && emitter->options.debug_info;
    LLVMMetadataRef scope = is_kept ? LLVMDILocationGetScope(old) : function;
    unsigned line = is_kept ? LLVMDILocationGetLine(old) : 0;
    if (line == 0) line = LLVMDISubprogramGetLine(function);
    scope = LLVMDIBuilderCreateLexicalBlockFile(emitter->debug->builder, scope,
                                                LLVMDIScopeGetFile(scope), mark);
    LLVMInstructionSetDebugLoc(
        call, LLVMDIBuilderCreateDebugLocation(emitter->llvm, line,
                                               is_kept ? LLVMDILocationGetColumn(old) : 0, scope,
                                               is_kept ? LLVMDILocationGetInlinedAt(old) : NULL));
    emitter_keep_call_apart(emitter, call);
}

static void mark_function(Emitter *emitter, LLVMValueRef function, bool is_outermost) {
    LLVMMetadataRef subprogram = LLVMGetSubprogram(function);
    if (!subprogram) return;
    for (LLVMBasicBlockRef block = LLVMGetFirstBasicBlock(function); block;
         block = LLVMGetNextBasicBlock(block)) {
        for (LLVMValueRef instruction = LLVMGetFirstInstruction(block); instruction;
             instruction = LLVMGetNextInstruction(instruction)) {
            if (is_real_call(instruction)) {
                mark_call(emitter, instruction, subprogram, is_outermost);
                if (is_outermost) LLVMSetTailCall(instruction, false);
            } else if (!emitter->options.debug_info) {
                LLVMInstructionSetDebugLoc(instruction, NULL);
            }
        }
    }
}

// With all functions in one section, the address of the first is enough to find the others.
void backtrace_mark_calls(Emitter *emitter) {
    if (!emitter->backtrace) return;
    sibling_calls_restrict(emitter);
    const IrFunction *entry = emitter->program->entry;
    LLVMValueRef start = entry ? function_get(emitter, entry) : NULL;
    LLVMValueRef first = NULL;
    for (LLVMValueRef function = LLVMGetFirstFunction(emitter->module); function;
         function = LLVMGetNextFunction(function)) {
        if (LLVMIsDeclaration(function)) continue;
        if (!first) first = function;
        LLVMSetSection(function, ".text");
        mark_function(emitter, function,
                      entry ? function == start : LLVMGetLinkage(function) == LLVMExternalLinkage);
    }
    complete_description(emitter, first);
}
