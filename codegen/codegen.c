// The stages of code generation: our own passes, translation, LLVM's passes, and output.
#include "codegen/codegen.h"

#include "codegen/foreign.h"
#include "codegen/passes.h"
#include "codegen/program.h"
#include "codegen/verify_ownership.h"
#include "frontend/limits.h"

#include <llvm-c/Analysis.h>
#include <llvm-c/BitWriter.h>
#include <llvm-c/Transforms/PassBuilder.h>
#include <llvm/Config/llvm-config.h>

#include <string.h>

struct Codegen {
    Context *context;
    Machine machine;
    Emitter emitter;
};

// Inlining the fast paths first lets the earliest passes keep lists in registers.
static const char *const pipelines[] = {
    [OPTIMIZE_1] = "always-inline,default<O1>",
    [OPTIMIZE_2] = "always-inline,default<O2>",
    [OPTIMIZE_3] = "always-inline,default<O3>",
    [OPTIMIZE_SIZE] = "default<Os>",
};

static void report_internal(Context *context, const char *stage, const char *fault) {
    Diagnostic *error =
        report_error(context, "internal", (Span){0}, "internal error after %s: %s", stage, fault);
    diagnostic_hint(error, "this is a fault in the compiler, not in your program");
}

static bool ir_is_sound(const IrProgram *program, const CodegenOptions *options, const char *stage,
                        bool has_counts) {
    if (!options->verifies) return true;
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const IrFunction *function = program->functions.items[i];
        const char *fault = ir_verify(program->types, function);
        if (!fault && has_counts) fault = ownership_verify(program->types, function);
        if (!fault) continue;
        report_internal(program->context, stage, fault);
        return false;
    }
    return true;
}

void codegen_prepare(IrProgram *program, const CodegenOptions *options) {
    bool wants_speed = options->optimize == OPTIMIZE_2 || options->optimize == OPTIMIZE_3;
    if (wants_speed) calls_specialize(program);
    tail_calls_make_loops(program);
    if (!ir_is_sound(program, options, "the tail call pass", false)) return;
    ownership_make_explicit(program);
    if (!ir_is_sound(program, options, "the ownership pass", true) || !wants_speed) return;
    loops_hoist_checks(program);
    ir_is_sound(program, options, "the loop pass", true);
}

static bool module_is_sound(const Codegen *codegen) {
    if (!codegen->emitter.options.verifies) return true;
    char *fault = NULL;
    bool is_broken = LLVMVerifyModule(codegen->emitter.module, LLVMReturnStatusAction, &fault);
    if (is_broken) report_internal(codegen->context, "translation to LLVM", fault);
    LLVMDisposeMessage(fault);
    return !is_broken;
}

static bool types_fit(const Codegen *codegen) {
    const Emitter *emitter = &codegen->emitter;
    if (!emitter->layouts.oversized) return true;
    Diagnostic *error = report_error(
        codegen->context, "type-too-large", emitter->program->span,
        "this program has a tuple or record that takes more than %d MiB", VALUE_SIZE_LIMIT >> 20);
    diagnostic_hint(error, "keep that much data in a list");
    return false;
}

static bool constants_fit(const Codegen *codegen) {
    if (codegen->emitter.list_data_size <= CONSTANT_DATA_LIMIT) return true;
    Diagnostic *error =
        report_error(codegen->context, "limit", codegen->emitter.program->span,
                     "this program's constant lists are too large: the limit is %d MiB",
                     CONSTANT_DATA_LIMIT >> 20);
    diagnostic_hint(error, "make them inside a function, when the program runs");
    return false;
}

static bool translate(Codegen *codegen, IrProgram *program, const CodegenOptions *options) {
    if (!foreign_symbols_are_free(program)) return false;
    if (!machine_open(&codegen->machine, program->context, options)) return false;
    emitter_open(&codegen->emitter, program, options, &codegen->machine);
    program_emit(&codegen->emitter);
    return types_fit(codegen) && constants_fit(codegen) && module_is_sound(codegen);
}

Codegen *codegen_translate(IrProgram *program, const CodegenOptions *options) {
    Codegen *codegen = ARENA_NEW(&program->context->arena, Codegen);
    codegen->context = program->context;
    if (translate(codegen, program, options)) return codegen;
    codegen_free(codegen);
    return NULL;
}

bool codegen_optimize(Codegen *codegen) {
    OptimizeLevel level = codegen->emitter.options.optimize;
    if (level == OPTIMIZE_0) return true;
    LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
    LLVMPassBuilderOptionsSetLoopVectorization(options, true);
    LLVMPassBuilderOptionsSetSLPVectorization(options, true);
    LLVMErrorRef error =
        LLVMRunPasses(codegen->emitter.module, pipelines[level], codegen->machine.llvm, options);
    LLVMDisposePassBuilderOptions(options);
    if (!error) return true;
    char *fault = LLVMGetErrorMessage(error);
    report_internal(codegen->context, "optimisation", fault);
    LLVMDisposeErrorMessage(fault);
    return false;
}

static const char *adopt_buffer(Codegen *codegen, LLVMMemoryBufferRef buffer, size_t *size) {
    *size = LLVMGetBufferSize(buffer);
    const char *bytes = arena_copy(&codegen->context->arena, LLVMGetBufferStart(buffer), *size);
    LLVMDisposeMemoryBuffer(buffer);
    return bytes;
}

static const char *print_module(Codegen *codegen, size_t *size) {
    char *text = LLVMPrintModuleToString(codegen->emitter.module);
    *size = strlen(text);
    const char *copy = arena_copy(&codegen->context->arena, text, *size);
    LLVMDisposeMessage(text);
    return copy;
}

static const char *compile_module(Codegen *codegen, LLVMCodeGenFileType type, size_t *size) {
    char *fault = NULL;
    LLVMMemoryBufferRef buffer = NULL;
    if (!LLVMTargetMachineEmitToMemoryBuffer(codegen->machine.llvm, codegen->emitter.module, type,
                                             &fault, &buffer)) {
        return adopt_buffer(codegen, buffer, size);
    }
    report_internal(codegen->context, "instruction selection", fault);
    LLVMDisposeMessage(fault);
    return NULL;
}

const char *codegen_output(Codegen *codegen, OutputKind kind, size_t *size) {
    switch (kind) {
    case OUTPUT_LLVM_IR: return print_module(codegen, size);
    case OUTPUT_LLVM_BITCODE:
        return adopt_buffer(codegen, LLVMWriteBitcodeToMemoryBuffer(codegen->emitter.module), size);
    case OUTPUT_ASSEMBLY: return compile_module(codegen, LLVMAssemblyFile, size);
    default: return compile_module(codegen, LLVMObjectFile, size);
    }
}

void codegen_free(Codegen *codegen) {
    emitter_close(&codegen->emitter);
    machine_close(&codegen->machine);
}

const char *codegen_llvm_version(void) {
    return LLVM_VERSION_STRING;
}
