// The stages that need LLVM: translation, LLVM's own passes, and output.
#include "codegen/codegen.h"

#include "codegen/llvm/backtrace/backtrace.h"
#include "codegen/llvm/c/ffi.h"
#include "codegen/llvm/debug/debug.h"
#include "codegen/llvm/program.h"
#include "frontend/base/limits.h"

#include <llvm-c/Analysis.h>
#include <llvm-c/BitWriter.h>
#include <llvm-c/Transforms/PassBuilder.h>
#include <llvm/Config/llvm-config.h>

#include <string.h>

struct Codegen {
    Context *context;
    TargetMachine machine;
    Emitter emitter;
};

// Inlining the fast paths first lets the earliest passes keep lists in registers.
static const char *const pipelines[] = {
    [OPTIMIZE_0] = "cgscc(inline<only-mandatory>,function(sroa,instsimplify,simplifycfg))",
    [OPTIMIZE_1] = "always-inline,default<O1>",
    [OPTIMIZE_2] = "always-inline,default<O2>",
    [OPTIMIZE_3] = "always-inline,default<O3>",
    [OPTIMIZE_SIZE] = "default<Os>",
};

static bool module_is_sound(const Codegen *codegen) {
    if (!codegen->emitter.options.verifies) return true;
    char *problem = NULL;
    bool is_broken = LLVMVerifyModule(codegen->emitter.module, LLVMReturnStatusAction, &problem);
    if (is_broken) report_internal_error(codegen->context, "translation to LLVM", problem);
    LLVMDisposeMessage(problem);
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
    if (codegen->emitter.constant_data_size <= CONSTANT_DATA_LIMIT) return true;
    Span use = codegen->emitter.oversized_use;
    Diagnostic *error =
        report_error(codegen->context, "limit", use.source ? use : codegen->emitter.program->span,
                     "this program's constant strings and lists are too large: the limit is %d MiB",
                     CONSTANT_DATA_LIMIT >> 20);
    diagnostic_hint(error, "make them inside a function, when the program runs");
    return false;
}

static bool translate(Codegen *codegen, IrProgram *program, const CodegenOptions *options) {
    if (!ffi_symbols_are_free(program)) return false;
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

// At -O0 the pipeline is for the helpers that function.c has marked. The program's own code has to
// stay as it was written, for the debugger.
static void spare_all_but_helpers(const Emitter *emitter) {
    LLVMValueRef function = LLVMGetFirstFunction(emitter->module);
    for (; function; function = LLVMGetNextFunction(function)) {
        if (LLVMIsDeclaration(function) || emitter_is_marked(function, "alwaysinline")) continue;
        emitter_mark(emitter, function, "noinline");
        emitter_mark(emitter, function, "optnone");
    }
}

bool codegen_optimize(Codegen *codegen) {
    OptimizeLevel level = codegen->emitter.options.optimize;
    if (level == OPTIMIZE_0) {
        if (!codegen->emitter.has_inlined_helpers) return true;
        spare_all_but_helpers(&codegen->emitter);
    }
    LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
    LLVMPassBuilderOptionsSetLoopVectorization(options, true);
    LLVMPassBuilderOptionsSetSLPVectorization(options, true);
    LLVMErrorRef error =
        LLVMRunPasses(codegen->emitter.module, pipelines[level], codegen->machine.llvm, options);
    LLVMDisposePassBuilderOptions(options);
    if (!error) return true;
    char *problem = LLVMGetErrorMessage(error);
    report_internal_error(codegen->context, "optimisation", problem);
    LLVMDisposeErrorMessage(problem);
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
    char *problem = NULL;
    LLVMMemoryBufferRef buffer = NULL;
    if (!LLVMTargetMachineEmitToMemoryBuffer(codegen->machine.llvm, codegen->emitter.module, type,
                                             &problem, &buffer)) {
        return adopt_buffer(codegen, buffer, size);
    }
    report_internal_error(codegen->context, "instruction selection", problem);
    LLVMDisposeMessage(problem);
    return NULL;
}

static const char *compile_object(Codegen *codegen, size_t *size) {
    backtrace_mark_calls(&codegen->emitter);
    const char *object = compile_module(codegen, LLVMObjectFile, size);
    return object ? backtrace_add_table(&codegen->emitter, object, size) : NULL;
}

const char *codegen_output(Codegen *codegen, OutputKind kind, size_t *size) {
    switch (kind) {
    case OUTPUT_LLVM_IR: return print_module(codegen, size);
    case OUTPUT_LLVM_BITCODE:
        return adopt_buffer(codegen, LLVMWriteBitcodeToMemoryBuffer(codegen->emitter.module), size);
    case OUTPUT_ASSEMBLY: return compile_module(codegen, LLVMAssemblyFile, size);
    default: return compile_object(codegen, size);
    }
}

void codegen_free(Codegen *codegen) {
    debug_free(&codegen->emitter);
    emitter_close(&codegen->emitter);
    machine_close(&codegen->machine);
}

const char *codegen_llvm_version(void) {
    return LLVM_VERSION_STRING;
}
