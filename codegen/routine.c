// Declares each LLVM function once, on demand, and keeps the queue of those that need a body.
#include "codegen/routine.h"

#include <string.h>

enum { ASYNCHRONOUS_TABLES = 2 };

// LLVM optimises a chain of calls again at each link that it inlines. Only generated code has a
// function that no shorter chain than this reaches.
enum { INLINED_CALL_DEPTH_LIMIT = 48 };

typedef struct {
    const RoutineKind *kind;
    Subject subject;
} RoutineKey;

struct Routine {
    RoutineKey key;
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

static const char *routine_name(Emitter *emitter, RoutineKey key) {
    const IrFunction *function = key.subject.function;
    Text name = {0};
    bool needs_prefix = key.kind->name || (function && is_reserved(function->name));
    if (needs_prefix) append_name_part(emitter, &name, "moss");
    if (key.kind->name) append_name_part(emitter, &name, key.kind->name);
    if (function) append_name_part(emitter, &name, function->name);
    const char *whole = text_string(&name);
    if (key.subject.layout) whole = emitter_name_for_type(emitter, whole, key.subject.layout->type);
    if (key.subject.other) whole = emitter_name_for_type(emitter, whole, key.subject.other->type);
    return whole;
}

static void set_option(LLVMValueRef function, const char *key, const char *value) {
    if (*value) LLVMAddTargetDependentFunctionAttr(function, key, value);
}

// Profilers follow frame pointers, and the tools of a C program expect unwind tables.
static void add_stack_walking(Emitter *emitter, LLVMValueRef function) {
    CodegenOptions options = emitter->options;
    if (options.debug_info || options.optimize == OPTIMIZE_0) {
        set_option(function, "frame-pointer", "all");
    }
    if (options.debug_info || !emitter->program->entry) {
        LLVMAddAttributeAtIndex(function, LLVMAttributeFunctionIndex,
                                emitter_attribute(emitter, "uwtable", ASYNCHRONOUS_TABLES));
    }
}

static void add_attributes(Emitter *emitter, LLVMValueRef function, RoutineStyle style) {
    const Machine *machine = emitter->machine;
    OptimizeLevel level = emitter->options.optimize;
    LLVMSetLinkage(function, LLVMInternalLinkage);
    emitter_mark(emitter, function, "nounwind");
    if (level == OPTIMIZE_SIZE) emitter_mark(emitter, function, "optsize");
    if (style == ROUTINE_APART) emitter_mark(emitter, function, "noinline");
    if (style == ROUTINE_IN_LINE && emitter_favors_speed(emitter)) {
        emitter_mark(emitter, function, "alwaysinline");
    }
    set_option(function, "target-cpu", machine->cpu);
    set_option(function, "target-features", machine->features);
    if (machine->probes_stack) set_option(function, "probe-stack", "inline-asm");
    add_stack_walking(emitter, function);
}

static LLVMValueRef declare(Emitter *emitter, RoutineKey key) {
    const char *name = routine_name(emitter, key);
    if (key.kind->declare) return key.kind->declare(emitter, name, key.subject);
    return LLVMAddFunction(emitter->module, name, emitter_signature(emitter, key.kind->signature));
}

LLVMValueRef routine_get(Emitter *emitter, const RoutineKind *kind, Subject subject) {
    RoutineKey key = {kind, subject};
    Name interned = name_intern(emitter->arena, &emitter->keys, &key, sizeof key);
    Routine *routine = map_get(&emitter->routines, interned);
    if (!routine) {
        routine = ARENA_NEW(emitter->arena, Routine);
        *routine = (Routine){key, declare(emitter, key), emitter->frame.call_depth + 1};
        bool is_remote = routine->call_depth > INLINED_CALL_DEPTH_LIMIT;
        add_attributes(emitter, routine->function, is_remote ? ROUTINE_APART : kind->style);
        map_set(emitter->arena, &emitter->routines, interned, routine);
        VECTOR_PUSH(emitter->arena, &emitter->routine_queue, routine);
    }
    return routine->function;
}

LLVMValueRef routine_call(Emitter *emitter, const RoutineKind *kind, const Layout *layout,
                          LLVMValueRef *arguments, unsigned count) {
    LLVMValueRef function = routine_get(emitter, kind, (Subject){.layout = layout});
    return emit_call(emitter, function, arguments, count);
}

void routines_define(Emitter *emitter) {
    for (uint32_t i = 0; i < emitter->routine_queue.count; i++) {
        const Routine *routine = emitter->routine_queue.items[i];
        emitter->frame = (Frame){.function = routine->function, .call_depth = routine->call_depth};
        LLVMSetCurrentDebugLocation2(emitter->builder, NULL);
        emit_enter(emitter, emit_rare_block(emitter, "entry"));
        routine->key.kind->define(emitter, routine->key.subject);
    }
    emitter->routine_queue.count = 0;
}
