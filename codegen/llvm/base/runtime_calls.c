// Declares and calls what lies outside the module, and encodes the positions that panics show.
#include "codegen/llvm/base/runtime_calls.h"

#include <string.h>

static const struct {
    const char *symbol;
    const char *signature;
} runtime_functions[] = {
#define X(id, name, signature) {"moss_rt_" #name, signature},
    RUNTIME_FUNCTIONS(X)
#undef X
};

// One of the module's own functions may have the symbol's name, and gives it up.
static LLVMValueRef find_external(Emitter *emitter, const char *symbol) {
    LLVMValueRef function = LLVMGetNamedFunction(emitter->module, symbol);
    if (!function || LLVMGetLinkage(function) != LLVMInternalLinkage) return function;
    const char *name = arena_format(emitter->arena, "moss.%s", symbol);
    LLVMSetValueName2(function, name, strlen(name));
    return NULL;
}

// The runtime is linked into the program itself, so hiding its symbols saves an indirection.
LLVMValueRef external_declare(Emitter *emitter, const char *symbol, LLVMTypeRef type, bool is_c) {
    LLVMValueRef function = find_external(emitter, symbol);
    if (function) return function;
    function = LLVMAddFunction(emitter->module, symbol, type);
    emitter_mark(emitter, function, "nounwind");
    if (!is_c) LLVMSetVisibility(function, LLVMHiddenVisibility);
    return function;
}

LLVMValueRef external_call(Emitter *emitter, LLVMValueRef function, LLVMTypeRef type,
                           LLVMValueRef *arguments, unsigned count) {
    LLVMValueRef call = LLVMBuildCall2(emitter->builder, type, function, arguments, count, "");
    for (unsigned i = 0; i < count && emitter->machine->extends_32_bit; i++) {
        if (LLVMTypeOf(arguments[i]) != emitter->i32) continue;
        LLVMAddCallSiteAttribute(call, i + 1, emitter_attribute(emitter, "signext", 0));
    }
    return call;
}

LLVMValueRef runtime_call(Emitter *emitter, RuntimeFunction function, LLVMValueRef *arguments,
                          unsigned count) {
    LLVMTypeRef type = emitter_signature(emitter, runtime_functions[function].signature);
    LLVMValueRef callee =
        external_declare(emitter, runtime_functions[function].symbol, type, false);
    LLVMValueRef call = external_call(emitter, callee, type, arguments, count);
    if (function <= RUNTIME_PANIC_SLICE) {
        emitter_mark(emitter, callee, "noreturn");
        emitter_keep_call_apart(emitter, call);
        if (function >= RUNTIME_PANIC) emitter_mark(emitter, callee, "cold");
        LLVMBuildUnreachable(emitter->builder);
    }
    return call;
}

LLVMValueRef runtime_variable(Emitter *emitter, const char *symbol, LLVMTypeRef type) {
    LLVMValueRef variable = LLVMGetNamedGlobal(emitter->module, symbol);
    if (variable) return variable;
    variable = LLVMAddGlobal(emitter->module, type, symbol);
    LLVMSetVisibility(variable, LLVMHiddenVisibility);
    return variable;
}

static uint64_t file_number(Emitter *emitter, const Source *source) {
    uint32_t *number = map_get(&emitter->file_numbers, source);
    if (!number) {
        number = ARENA_NEW(emitter->arena, uint32_t);
        *number = emitter->files.count;
        VECTOR_PUSH(emitter->arena, &emitter->files, source);
        map_set(emitter->arena, &emitter->file_numbers, source, number);
    }
    return *number;
}

static MossSite append_site_part(MossSite site, uint32_t number, int bits) {
    uint32_t largest = (1U << bits) - 1;
    return (site << bits) | (number < largest ? number : largest);
}

LLVMValueRef runtime_site(Emitter *emitter, Span span) {
    span = ir_blamed_span(span, emitter->frame.inlined_call);
    if (!span.source && emitter->frame.caller_site) return emitter->frame.caller_site;
    if (!span.source) span = emitter->program->span;
    if (!span.source) return emit_i64(emitter, 0);
    Position position = span_position(span);
    MossSite site = file_number(emitter, span.source);
    site = append_site_part(site, position.line, MOSS_SITE_LINE_BITS);
    return emit_i64(emitter, append_site_part(site, position.column, MOSS_SITE_COLUMN_BITS));
}

// The optimiser needs no branch weights to see that a path which never returns is rare.
void runtime_check(Emitter *emitter, LLVMValueRef condition, RuntimeFunction panic,
                   LLVMValueRef *arguments, unsigned count) {
    if (LLVMIsAConstantInt(condition) && !LLVMIsNull(condition)) return;
    LLVMBasicBlockRef failed = emit_rare_block(emitter, "panic");
    emit_guard(emitter, condition, "checked", failed);
    LLVMBasicBlockRef checked = emit_current_block(emitter);
    emit_enter(emitter, failed);
    runtime_call(emitter, panic, arguments, count);
    emit_enter(emitter, checked);
}

void runtime_check_arithmetic(Emitter *emitter, LLVMValueRef condition, MossPanicKind kind) {
    runtime_check(emitter, condition, RUNTIME_PANIC_ARITHMETIC,
                  ARGUMENTS(emit_i32(emitter, kind), runtime_site(emitter, emitter->frame.span)));
}
