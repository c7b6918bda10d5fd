// Declares each LLVM function once, on demand, and keeps the queue of those that need a body.
#include "codegen/llvm/base/lazy_function.h"

#include <string.h>

enum { ASYNCHRONOUS_TABLES = 2 };

// LLVM optimises a chain of calls again at each link that it inlines. Only generated code has a
// function that no shorter chain than this reaches.
enum { INLINED_CALL_DEPTH_LIMIT = 48 };

typedef struct {
    const LazyKind *kind;
    FunctionKey key;
} LazyRequest;

struct LazyFunction {
    LazyRequest request;
    LLVMValueRef function;
    uint32_t call_depth;
};

static void append_name_part(Emitter *emitter, Text *name, const char *part) {
    if (name->count > 0) text_append(emitter->arena, name, ".");
    text_append(emitter->arena, name, part);
}

// LLVM keeps the names that start with `llvm.` for itself, and a module may be called that.
static bool is_reserved(const char *name) {
    return strncmp(name, "llvm.", strlen("llvm.")) == 0;
}

static const char *lazy_function_name(Emitter *emitter, LazyRequest request) {
    const IrFunction *function = request.key.function;
    Text name = {0};
    bool needs_prefix = request.kind->name || (function && is_reserved(function->name));
    if (needs_prefix) append_name_part(emitter, &name, "moss");
    if (request.kind->name) append_name_part(emitter, &name, request.kind->name);
    if (function) append_name_part(emitter, &name, function->name);
    const char *whole = text_string(&name);
    if (request.key.layout) whole = emitter_name_for_type(emitter, whole, request.key.layout->type);
    if (request.key.other) whole = emitter_name_for_type(emitter, whole, request.key.other->type);
    return whole;
}

static void set_option(LLVMValueRef function, const char *key, const char *value) {
    if (*value) LLVMAddTargetDependentFunctionAttr(function, key, value);
}

// A leaf is in no backtrace, but may be in a profile. The tools of a C program expect unwind
// tables.
static void add_stack_walking(Emitter *emitter, LLVMValueRef function) {
    CodegenOptions options = emitter->options;
    if (emitter_keeps_frame_pointers(emitter)) {
        bool is_for_tools = options.debug_info || options.optimize == OPTIMIZE_0;
        set_option(function, "frame-pointer", is_for_tools ? "all" : "non-leaf");
    }
    if (options.debug_info || !emitter->program->entry) {
        LLVMAddAttributeAtIndex(function, LLVMAttributeFunctionIndex,
                                emitter_attribute(emitter, "uwtable", ASYNCHRONOUS_TABLES));
    }
}

static void add_attributes(Emitter *emitter, LLVMValueRef function, Inlining style) {
    const TargetMachine *machine = emitter->machine;
    OptimizeLevel level = emitter->options.optimize;
    LLVMSetLinkage(function, LLVMInternalLinkage);
    emitter_mark(emitter, function, "nounwind");
    if (level == OPTIMIZE_SIZE) emitter_mark(emitter, function, "optsize");
    if (style == INLINE_NEVER) emitter_mark(emitter, function, "noinline");
    if (style == INLINE_ALWAYS && emitter_favors_speed(emitter)) {
        emitter_mark(emitter, function, "alwaysinline");
    }
    set_option(function, "target-cpu", machine->cpu);
    set_option(function, "target-features", machine->features);
    if (machine->probes_stack) set_option(function, "probe-stack", "inline-asm");
    add_stack_walking(emitter, function);
}

static LLVMValueRef declare(Emitter *emitter, LazyRequest request) {
    const char *name = lazy_function_name(emitter, request);
    if (request.kind->declare) return request.kind->declare(emitter, name, request.key);
    return LLVMAddFunction(emitter->module, name,
                           emitter_signature(emitter, request.kind->signature));
}

LLVMValueRef lazy_function_get(Emitter *emitter, const LazyKind *kind, FunctionKey key) {
    LazyRequest request = {kind, key};
    Name interned = name_intern(emitter->arena, &emitter->keys, &request, sizeof request);
    LazyFunction *lazy = map_get(&emitter->lazy_functions, interned);
    if (!lazy) {
        lazy = ARENA_NEW(emitter->arena, LazyFunction);
        *lazy = (LazyFunction){request, declare(emitter, request), emitter->frame.call_depth + 1};
        bool is_remote = lazy->call_depth > INLINED_CALL_DEPTH_LIMIT;
        add_attributes(emitter, lazy->function, is_remote ? INLINE_NEVER : kind->style);
        map_set(emitter->arena, &emitter->lazy_functions, interned, lazy);
        VECTOR_PUSH(emitter->arena, &emitter->lazy_queue, lazy);
    }
    return lazy->function;
}

LLVMValueRef lazy_function_call(Emitter *emitter, const LazyKind *kind, const Layout *layout,
                                LLVMValueRef *arguments, unsigned count) {
    LLVMValueRef function = lazy_function_get(emitter, kind, (FunctionKey){.layout = layout});
    return emit_call(emitter, function, arguments, count);
}

void lazy_functions_define(Emitter *emitter) {
    for (uint32_t i = 0; i < emitter->lazy_queue.count; i++) {
        const LazyFunction *lazy = emitter->lazy_queue.items[i];
        emitter->frame = (Frame){.function = lazy->function, .call_depth = lazy->call_depth};
        LLVMSetCurrentDebugLocation2(emitter->builder, NULL);
        emit_enter(emitter, emit_rare_block(emitter, "entry"));
        lazy->request.kind->define(emitter, lazy->request.key);
    }
    emitter->lazy_queue.count = 0;
}
