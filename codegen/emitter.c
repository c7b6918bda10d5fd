// Sets up an LLVM module, and shortens the calls that build its instructions and blocks.
#include "codegen/emitter.h"

#include <string.h>

enum { LIKELY_WEIGHT = 2000, MAX_SIGNATURE = 8, MAX_SPELLED_WEIGHT = 16 };

void emitter_open(Emitter *emitter, const IrProgram *program, const CodegenOptions *options,
                  const Machine *machine) {
    Arena *arena = &program->context->arena;
    LLVMContextRef llvm = LLVMContextCreate();
    *emitter = (Emitter){.arena = arena,
                         .program = program,
                         .options = *options,
                         .machine = machine,
                         .layouts = {.arena = arena, .pointer_size = machine->pointer_size},
                         .llvm = llvm,
                         .module = LLVMModuleCreateWithNameInContext(program->name, llvm),
                         .builder = LLVMCreateBuilderInContext(llvm),
                         .slot_builder = LLVMCreateBuilderInContext(llvm),
                         .i1 = LLVMInt1TypeInContext(llvm),
                         .i8 = LLVMInt8TypeInContext(llvm),
                         .i32 = LLVMInt32TypeInContext(llvm),
                         .i64 = LLVMInt64TypeInContext(llvm),
                         .size = LLVMIntTypeInContext(llvm, machine->pointer_size * 8),
                         .pointer = LLVMPointerTypeInContext(llvm, 0),
                         .nothing = LLVMVoidTypeInContext(llvm)};
    LLVMContextSetDiscardValueNames(llvm, options->discards_names);
    machine_describe(machine, emitter->module);
    if (!program->span.source) return;
    const char *path = program->span.source->short_path;
    LLVMSetSourceFileName(emitter->module, path, strlen(path));
}

void emitter_close(Emitter *emitter) {
    if (!emitter->llvm) return;
    LLVMDisposeBuilder(emitter->builder);
    LLVMDisposeBuilder(emitter->slot_builder);
    LLVMDisposeModule(emitter->module);
    LLVMContextDispose(emitter->llvm);
}

bool emitter_favors_speed(const Emitter *emitter) {
    return emitter->options.optimize != OPTIMIZE_0 && emitter->options.optimize != OPTIMIZE_SIZE;
}

const Layout *emitter_layout(Emitter *emitter, Type *type) {
    return layout_of(&emitter->layouts, type);
}

const Layout *emitter_simple_layout(Emitter *emitter, TypeKind kind) {
    return emitter_layout(emitter, emitter->program->types->simple[kind]);
}

LLVMTypeRef emitter_scalar_type(const Emitter *emitter, Scalar scalar) {
    switch (scalar) {
    case SCALAR_F32: return LLVMFloatTypeInContext(emitter->llvm);
    case SCALAR_F64: return LLVMDoubleTypeInContext(emitter->llvm);
    case SCALAR_POINTER:
    case SCALAR_ITEMS:
    case SCALAR_OWNER:
    case SCALAR_BOUND:
    case SCALAR_FREE_LIST: return emitter->pointer;
    default: return LLVMIntTypeInContext(emitter->llvm, scalar_size(&emitter->layouts, scalar) * 8);
    }
}

static LLVMTypeRef type_of_letter(const Emitter *emitter, char letter) {
    switch (letter) {
    case 'v': return emitter->nothing;
    case 'c': return emitter->i1;
    case 'w': return emitter->i32;
    case 'l': return emitter->i64;
    case 'z': return emitter->size;
    case 'f': return emitter_scalar_type(emitter, SCALAR_F32);
    case 'd': return emitter_scalar_type(emitter, SCALAR_F64);
    default: return emitter->pointer;
    }
}

LLVMTypeRef emitter_signature(const Emitter *emitter, const char *signature) {
    LLVMTypeRef parameters[MAX_SIGNATURE];
    unsigned count = 0;
    for (const char *letter = signature + 1; *letter; letter++) {
        parameters[count++] = type_of_letter(emitter, *letter);
    }
    return LLVMFunctionType(type_of_letter(emitter, *signature), parameters, count, false);
}

LLVMAttributeRef emitter_attribute(const Emitter *emitter, const char *name, uint64_t value) {
    unsigned kind = LLVMGetEnumAttributeKindForName(name, strlen(name));
    return LLVMCreateEnumAttribute(emitter->llvm, kind, value);
}

void emitter_mark(const Emitter *emitter, LLVMValueRef function, const char *attribute) {
    LLVMAddAttributeAtIndex(function, LLVMAttributeFunctionIndex,
                            emitter_attribute(emitter, attribute, 0));
}

void emitter_annotate(const Emitter *emitter, LLVMValueRef instruction, const char *kind,
                      LLVMValueRef node) {
    unsigned id = LLVMGetMDKindIDInContext(emitter->llvm, kind, (unsigned)strlen(kind));
    LLVMSetMetadata(instruction, id, node);
}

LLVMValueRef emitter_text_node(const Emitter *emitter, const char *text) {
    return LLVMMetadataAsValue(emitter->llvm,
                               LLVMMDStringInContext2(emitter->llvm, text, strlen(text)));
}

LLVMValueRef emitter_node(const Emitter *emitter, LLVMValueRef *items, unsigned count) {
    return LLVMMDNodeInContext(emitter->llvm, items, count);
}

const char *emitter_name(const Emitter *emitter, const char *format, ...) {
    if (emitter->options.discards_names) return "";
    const char *name = NULL;
    FORMAT_ARGUMENTS(name, emitter->arena, format);
    return name;
}

const char *emitter_name_for_type(const Emitter *emitter, const char *stem, const Type *type) {
    if (type->weight > MAX_SPELLED_WEIGHT) return stem;
    return arena_format(emitter->arena, "%s.%s", stem,
                        type_spelling(emitter->arena, type, SYNTAX_CURRENT));
}

LLVMValueRef emitter_add_data(Emitter *emitter, const char *name, LLVMValueRef contents,
                              uint32_t alignment) {
    LLVMValueRef global = LLVMAddGlobal(emitter->module, LLVMTypeOf(contents), name);
    LLVMSetInitializer(global, contents);
    LLVMSetGlobalConstant(global, true);
    LLVMSetLinkage(global, LLVMPrivateLinkage);
    LLVMSetUnnamedAddress(global, LLVMGlobalUnnamedAddr);
    LLVMSetAlignment(global, alignment);
    return global;
}

LLVMValueRef emit_i32(const Emitter *emitter, uint32_t number) {
    return LLVMConstInt(emitter->i32, number, false);
}

LLVMValueRef emit_i64(const Emitter *emitter, uint64_t number) {
    return LLVMConstInt(emitter->i64, number, false);
}

LLVMValueRef emit_size(const Emitter *emitter, uint64_t number) {
    return LLVMConstInt(emitter->size, number, false);
}

LLVMValueRef emit_like(LLVMValueRef model, uint64_t number) {
    return LLVMConstInt(LLVMTypeOf(model), number, false);
}

LLVMValueRef emit_null(const Emitter *emitter) {
    return LLVMConstNull(emitter->pointer);
}

LLVMValueRef emit_parameter(const Emitter *emitter, unsigned index) {
    return LLVMGetParam(emitter->frame.function, index);
}

LLVMValueRef emit_compare(Emitter *emitter, LLVMIntPredicate predicate, LLVMValueRef left,
                          LLVMValueRef right) {
    return LLVMBuildICmp(emitter->builder, predicate, left, right, "");
}

LLVMValueRef emit_select(Emitter *emitter, LLVMValueRef condition, LLVMValueRef if_true,
                         LLVMValueRef if_false) {
    if (LLVMIsAConstantInt(condition)) return LLVMIsNull(condition) ? if_false : if_true;
    return LLVMBuildSelect(emitter->builder, condition, if_true, if_false, "");
}

LLVMValueRef emit_offset(Emitter *emitter, LLVMValueRef pointer, uint64_t offset) {
    if (offset == 0) return pointer;
    LLVMValueRef index = emit_size(emitter, offset);
    return LLVMBuildInBoundsGEP2(emitter->builder, emitter->i8, pointer, &index, 1, "");
}

LLVMValueRef emit_call(Emitter *emitter, LLVMValueRef function, LLVMValueRef *arguments,
                       unsigned count) {
    LLVMValueRef call = LLVMBuildCall2(emitter->builder, LLVMGlobalGetValueType(function), function,
                                       arguments, count, "");
    if (emitter->frame.is_huge) {
        LLVMAddCallSiteAttribute(call, LLVMAttributeFunctionIndex,
                                 emitter_attribute(emitter, "noinline", 0));
    }
    return call;
}

LLVMValueRef emit_intrinsic(Emitter *emitter, const char *name, LLVMValueRef *arguments,
                            unsigned count) {
    LLVMTypeRef type = LLVMTypeOf(arguments[0]);
    unsigned id = LLVMLookupIntrinsicID(name, strlen(name));
    return emit_call(emitter, LLVMGetIntrinsicDeclaration(emitter->module, id, &type, 1), arguments,
                     count);
}

LLVMValueRef emit_slot(Emitter *emitter, LLVMTypeRef type, uint32_t alignment, const char *name) {
    LLVMBasicBlockRef entry = LLVMGetEntryBasicBlock(emitter->frame.function);
    LLVMPositionBuilder(emitter->slot_builder, entry, LLVMGetFirstInstruction(entry));
    LLVMSetCurrentDebugLocation2(emitter->slot_builder, NULL);
    LLVMValueRef slot = LLVMBuildAlloca(emitter->slot_builder, type, name);
    LLVMSetAlignment(slot, alignment);
    return slot;
}

LLVMBasicBlockRef emit_block(Emitter *emitter, const char *name) {
    LLVMBasicBlockRef block = emit_rare_block(emitter, name);
    LLVMMoveBasicBlockAfter(block, emit_current_block(emitter));
    return block;
}

LLVMBasicBlockRef emit_rare_block(Emitter *emitter, const char *name) {
    return LLVMAppendBasicBlockInContext(emitter->llvm, emitter->frame.function, name);
}

LLVMBasicBlockRef emit_current_block(const Emitter *emitter) {
    return LLVMGetInsertBlock(emitter->builder);
}

void emit_enter(Emitter *emitter, LLVMBasicBlockRef block) {
    LLVMPositionBuilderAtEnd(emitter->builder, block);
}

void emit_fall_into(Emitter *emitter, LLVMBasicBlockRef block) {
    LLVMBuildBr(emitter->builder, block);
    emit_enter(emitter, block);
}

void emit_guard(Emitter *emitter, LLVMValueRef condition, const char *name,
                LLVMBasicBlockRef other) {
    LLVMBasicBlockRef then = emit_block(emitter, name);
    LLVMBuildCondBr(emitter->builder, condition, then, other);
    emit_enter(emitter, then);
}

void emit_likely_guard(Emitter *emitter, LLVMValueRef condition, const char *name,
                       LLVMBasicBlockRef other) {
    LLVMBasicBlockRef start = emit_current_block(emitter);
    emit_guard(emitter, condition, name, other);
    LLVMValueRef weights =
        emitter_node(emitter, ARGUMENTS(emitter_text_node(emitter, "branch_weights"),
                                        emit_i32(emitter, LIKELY_WEIGHT), emit_i32(emitter, 1)));
    emitter_annotate(emitter, LLVMGetBasicBlockTerminator(start), "prof", weights);
}

LLVMValueRef emit_join(Emitter *emitter, LLVMBasicBlockRef join, LLVMValueRef value,
                       LLVMBasicBlockRef other_block, LLVMValueRef other_value) {
    LLVMValueRef values[] = {value, other_value};
    LLVMBasicBlockRef blocks[] = {emit_current_block(emitter), other_block};
    emit_fall_into(emitter, join);
    LLVMValueRef phi = LLVMBuildPhi(emitter->builder, LLVMTypeOf(value), "");
    LLVMAddIncoming(phi, values, blocks, 2);
    return phi;
}

LLVMValueRef emit_complete_switch(Emitter *emitter, LLVMValueRef subject) {
    LLVMBasicBlockRef never = emit_rare_block(emitter, "never");
    LLVMValueRef choice = LLVMBuildSwitch(emitter->builder, subject, never, 0);
    emit_enter(emitter, never);
    LLVMBuildUnreachable(emitter->builder);
    return choice;
}

void emit_case(Emitter *emitter, LLVMValueRef choice, uint32_t number) {
    LLVMBasicBlockRef block = emit_block(emitter, "case");
    LLVMAddCase(choice, emit_like(LLVMGetOperand(choice, 0), number), block);
    emit_enter(emitter, block);
}
