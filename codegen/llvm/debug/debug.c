// Tells a debugger where each function, line and variable is. The unit claims to be C++, whose
// namespaces let `break area` and `break shapes::area` both find a function.
#include "codegen/llvm/debug/debug.h"

#include "codegen/llvm/debug/scopes.h"
#include "codegen/llvm/debug/types.h"
#include "codegen/llvm/instructions/locals.h"

#include <string.h>

// Valgrind cannot read all of version 5.
enum { DWARF_VERSION = 4, OPERATION_DEREFERENCE = 6 };

// A mark that says Python, the script's name, and the text of printers.py.
static const char gdb_script[] = "\4moss-printers\n"
#include "codegen/llvm/debug/printers.inc"
    ;

// The code of one source function: all of the current one, or one of its merged functions.
struct DebugBody {
    Span span;
    LLVMMetadataRef subprogram;
    LLVMMetadataRef inlined_at; // NULL unless this is a merged function.
    DebugScopes scopes;
};

// With a relative folder, the bytes do not depend on where the sources lie.
static LLVMMetadataRef file_of(Emitter *emitter, const Source *source) {
    Debug *debug = emitter->debug;
    LLVMMetadataRef file = map_get(&debug->files, source);
    if (!file) {
        file = LLVMDIBuilderCreateFile(debug->builder, SIZED(source->short_path), SIZED("."));
        map_set(emitter->arena, &debug->files, source, file);
    }
    return file;
}

static bool is_optimized(const Emitter *emitter) {
    return emitter->options.optimize != OPTIMIZE_0;
}

static void add_flag(Emitter *emitter, const char *key, uint32_t value) {
    LLVMAddModuleFlag(emitter->module, LLVMModuleFlagBehaviorWarning, SIZED(key),
                      LLVMValueAsMetadata(emit_i32(emitter, value)));
}

// Nothing refers to the script, so `llvm.used` keeps the optimiser and the linker from dropping it.
static void embed_gdb_script(Emitter *emitter) {
    LLVMValueRef text = LLVMConstStringInContext2(emitter->llvm, SIZED(gdb_script), false);
    LLVMValueRef script = emitter_add_data(emitter, "moss.gdb_script", text, 1);
    LLVMSetSection(script, ".debug_gdb_scripts");
    LLVMValueRef list = LLVMConstArray2(emitter->pointer, &script, 1);
    LLVMValueRef used = LLVMAddGlobal(emitter->module, LLVMTypeOf(list), "llvm.used");
    LLVMSetInitializer(used, list);
    LLVMSetLinkage(used, LLVMAppendingLinkage);
    LLVMSetSection(used, "llvm.metadata");
}

void debug_open(Emitter *emitter) {
    bool is_full = emitter->options.debug_info;
    if (!is_full && !emitter->options.backtraces) return;
    emitter->debug = ARENA_NEW(emitter->arena, Debug);
    emitter->debug->builder = LLVMCreateDIBuilder(emitter->module);
    LLVMDIBuilderCreateCompileUnit(
        emitter->debug->builder, LLVMDWARFSourceLanguageC_plus_plus,
        file_of(emitter, emitter->program->span.source), SIZED("moss"), is_optimized(emitter), "",
        0, 0, "", 0, is_full ? LLVMDWARFEmissionFull : LLVMDWARFEmissionLineTablesOnly, 0, false,
        false, "", 0, "", 0);
    add_flag(emitter, "Dwarf Version", DWARF_VERSION);
    add_flag(emitter, "Debug Info Version", LLVMDebugMetadataVersion());
    if (is_full && strstr(emitter->machine->triple, "-linux")) embed_gdb_script(emitter);
}

void debug_close(Emitter *emitter) {
    if (emitter->debug) LLVMDIBuilderFinalize(emitter->debug->builder);
}

void debug_free(Emitter *emitter) {
    if (emitter->debug) LLVMDisposeDIBuilder(emitter->debug->builder);
}

typedef struct {
    LLVMMetadataRef scope;
    const char *name;
    const char *linkage_name; // What gdb shows, once demangled.
    Span span;
    LLVMMetadataRef result;
    LLVMDIFlags flags;
} Heading;

static LLVMMetadataRef new_subprogram(Emitter *emitter, Heading heading) {
    LLVMDIBuilderRef builder = emitter->debug->builder;
    LLVMMetadataRef file = file_of(emitter, heading.span.source);
    LLVMMetadataRef type = LLVMDIBuilderCreateSubroutineType(builder, file, &heading.result, 1, 0);
    uint32_t line = span_position(heading.span).line;
    return LLVMDIBuilderCreateFunction(builder, heading.scope, SIZED(heading.name),
                                       SIZED(heading.linkage_name), file, line, type, true, true,
                                       line, heading.flags, is_optimized(emitter));
}

// `shapes.outer.inner[i64]` is known to the debugger as `shapes::inner`.
static LLVMMetadataRef source_subprogram(Emitter *emitter, const IrFunction *function) {
    Arena *arena = emitter->arena;
    const char *module = arena_copy(arena, function->name, strcspn(function->name, "."));
    const char *dot = strrchr(function->name, '.');
    const char *last = dot ? dot + 1 : function->name;
    const char *name = arena_copy(arena, last, strcspn(last, "["));
    bool has_result =
        emitter->options.debug_info && emitter_layout(emitter, function->result)->size > 0;
    Heading heading = {
        .scope = LLVMDIBuilderCreateNameSpace(emitter->debug->builder, NULL, SIZED(module), false),
        .name = name,
        .linkage_name =
            arena_format(arena, "_ZN%zu%s%zu%sE", strlen(module), module, strlen(name), name),
        .span = function->span,
        .result = has_result ? debug_type(emitter, function->result) : NULL,
    };
    return new_subprogram(emitter, heading);
}

static LLVMMetadataRef location(Emitter *emitter, Span span, LLVMMetadataRef scope,
                                LLVMMetadataRef inlined_at) {
    Position position = span_position(span);
    return LLVMDIBuilderCreateDebugLocation(emitter->llvm, position.line, position.column, scope,
                                            inlined_at);
}

// Returns the one position that all of the current function's own code has.
static LLVMMetadataRef describe_artificial(Emitter *emitter, Span span) {
    size_t length = 0;
    const char *name = LLVMGetValueName2(emitter->frame.function, &length);
    LLVMMetadataRef subprogram =
        new_subprogram(emitter, (Heading){file_of(emitter, span.source), name, name, span,
                                          .flags = LLVMDIFlagArtificial});
    LLVMSetSubprogram(emitter->frame.function, subprogram);
    return location(emitter, span, subprogram, NULL);
}

void debug_describe_wrapper(Emitter *emitter, const IrFunction *wrapped) {
    if (!emitter->debug || !wrapped->span.source) return;
    LLVMSetCurrentDebugLocation2(emitter->builder, describe_artificial(emitter, wrapped->span));
}

// `argument` counts from 1, and is 0 for a local that is no parameter.
static LLVMMetadataRef new_variable(Emitter *emitter, const DebugBody *body, const IrLocal *local,
                                    LLVMMetadataRef scope, uint32_t argument) {
    LLVMDIBuilderRef builder = emitter->debug->builder;
    LLVMMetadataRef file = file_of(emitter, body->span.source);
    LLVMMetadataRef type = debug_type(emitter, local->type);
    uint32_t line = span_position(local->span).line;
    if (argument == 0 || argument > UINT16_MAX) {
        return LLVMDIBuilderCreateAutoVariable(builder, scope, SIZED(local->name), file, line, type,
                                               true, LLVMDIFlagZero, 0);
    }
    return LLVMDIBuilderCreateParameterVariable(builder, scope, SIZED(local->name), argument, file,
                                                line, type, true, LLVMDIFlagZero);
}

// A large parameter may lie where the caller put it, and the register that says where is soon lost.
static void declare_variable(Emitter *emitter, const DebugBody *body, IrLocalId id,
                             LLVMMetadataRef scope, uint32_t argument) {
    const IrLocal *local = &emitter->frame.ir->locals.items[id];
    LLVMValueRef slot = local_slot(emitter, id).pointer;
    if (!local->name || local->span.source != body->span.source) return;
    if (!slot || LLVMIsConstant(slot)) return;
    bool is_indirect = ir_local_is_pointer(local);
    if (LLVMIsAArgument(slot)) {
        LLVMValueRef copy = emit_slot(emitter, emitter->pointer, emitter->machine->pointer_size,
                                      emitter_name(emitter, "%s.address", local->name));
        LLVMBuildStore(emitter->builder, slot, copy);
        slot = copy;
        is_indirect = true;
    }
    LLVMDIBuilderRef builder = emitter->debug->builder;
    uint64_t dereference = OPERATION_DEREFERENCE;
    LLVMDIBuilderInsertDeclareRecordAtEnd(
        builder, slot, new_variable(emitter, body, local, scope, argument),
        LLVMDIBuilderCreateExpression(builder, &dereference, is_indirect),
        location(emitter, body->span, scope, body->inlined_at), emit_current_block(emitter));
}

static void describe_body(Emitter *emitter, IrMergedFunction part, LLVMMetadataRef inlined_at) {
    DebugBody *body = ARENA_NEW(emitter->arena, DebugBody);
    body->span = part.function->span;
    body->subprogram = source_subprogram(emitter, part.function);
    body->inlined_at = inlined_at;
    if (!inlined_at) LLVMSetSubprogram(emitter->frame.function, body->subprogram);
    const IrLocal *locals = emitter->frame.ir->locals.items + part.first_local;
    uint32_t shown_count = emitter->options.debug_info ? part.local_count : 0;
    body->scopes =
        debug_scopes_new(emitter, body->subprogram, body->span.source, locals, shown_count);
    for (uint32_t i = 0; i < shown_count; i++) {
        declare_variable(emitter, body, part.first_local + i, body->scopes.by_local[i],
                         i < part.function->parameter_count ? i + 1 : 0);
    }
    for (uint32_t i = 0; i < part.block_count; i++) {
        emitter->frame.debug_bodies[part.first_block + i] = body;
    }
}

// Whether the function only leads to the program's own code: the entry, the runner of tests, a
// group of functions that tail-call each other, or what is left of a member of such a group.
static bool is_scaffolding(const Emitter *emitter, const IrFunction *function) {
    if (function == emitter->program->entry || function->merged_functions.count > 0) return true;
    const char *runner = "test_runner.";
    if (function->span.source->is_library && strncmp(function->name, SIZED(runner)) == 0) {
        return true;
    }
    IrInstructionList first = function->blocks.items[0]->instructions;
    for (uint32_t i = 0; i < first.count; i++) {
        const IrInstruction *call = &first.items[i];
        if (call->opcode == IR_CALL && call->function->merged_functions.count > 0) return true;
    }
    return false;
}

// The members of a group show as if they were inlined into it.
static void describe_scaffolding(Emitter *emitter, const IrFunction *group) {
    LLVMMetadataRef position = describe_artificial(emitter, group->span);
    DebugBody *dispatch = ARENA_NEW(emitter->arena, DebugBody);
    dispatch->span = group->span;
    dispatch->subprogram = dispatch->scopes.outermost = LLVMDILocationGetScope(position);
    for (uint32_t i = 0; i < group->blocks.count; i++) emitter->frame.debug_bodies[i] = dispatch;
    for (uint32_t i = 0; i < group->merged_functions.count; i++) {
        IrMergedFunction merged = group->merged_functions.items[i];
        if (merged.function->span.source) describe_body(emitter, merged, position);
    }
}

void debug_describe_function(Emitter *emitter) {
    const IrFunction *function = emitter->frame.ir;
    if (!emitter->debug || !function->span.source) return;
    emitter->frame.debug_bodies = ARENA_ARRAY(emitter->arena, DebugBody *, function->blocks.count);
    if (is_scaffolding(emitter, function)) {
        describe_scaffolding(emitter, function);
    } else {
        describe_body(
            emitter,
            (IrMergedFunction){function, 0, function->locals.count, 0, function->blocks.count},
            NULL);
    }
}

static LLVMMetadataRef location_in(Emitter *emitter, const DebugBody *body, Span span) {
    return location(emitter, span, debug_scopes_find(&body->scopes, span.start), body->inlined_at);
}

static LLVMMetadataRef fused_location(Emitter *emitter, const DebugBody *body,
                                      const IrInstruction *instruction) {
    const IrInlinedCall *call = instruction->inlined_call;
    LLVMMetadataRef callee = map_get(&emitter->debug->fused_functions, call->callee);
    if (!callee) {
        callee = source_subprogram(emitter, call->callee);
        map_set(emitter->arena, &emitter->debug->fused_functions, call->callee, callee);
    }
    bool has_position = instruction->span.source == call->callee->span.source;
    return location(emitter, has_position ? instruction->span : call->callee->span, callee,
                    location_in(emitter, body, call->span));
}

// A jump that ends a run of code stays on its line, or it would make one more stop.
void debug_locate(Emitter *emitter, const IrBlock *block, uint32_t index) {
    if (!emitter->frame.debug_bodies) return;
    const DebugBody *body = emitter->frame.debug_bodies[block->index];
    const IrInstruction *instruction = &block->instructions.items[index];
    const IrInlinedCall *call = instruction->inlined_call;
    bool has_position = (call ? call->span : instruction->span).source == body->span.source;
    if (index > 0 && (!has_position || instruction->opcode == IR_JUMP)) return;
    Span span = has_position ? instruction->span : body->span;
    LLVMSetCurrentDebugLocation2(emitter->builder, call && has_position
                                                       ? fused_location(emitter, body, instruction)
                                                       : location_in(emitter, body, span));
}
