// Sets up an LLVM module, and makes its types, attributes, names and data.
#include "codegen/llvm/base/emitter.h"

#include <string.h>

enum { MAX_SIGNATURE = 8, MAX_SPELLED_WEIGHT = 16 };

void emitter_open(Emitter *emitter, const IrProgram *program, const CodegenOptions *options,
                  const TargetMachine *machine) {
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

// Profilers follow frame pointers. So do backtraces, on the machines with registers to spare.
bool emitter_keeps_frame_pointers(const Emitter *emitter) {
    CodegenOptions options = emitter->options;
    if (options.debug_info || options.optimize == OPTIMIZE_0) return true;
    return options.backtraces && strncmp(emitter->machine->triple, "x86", strlen("x86")) != 0;
}

void emitter_keep_call_apart(const Emitter *emitter, LLVMValueRef call) {
    if (!emitter->options.backtraces) return;
    LLVMAddCallSiteAttribute(call, LLVMAttributeFunctionIndex,
                             emitter_attribute(emitter, "nomerge", 0));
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

bool emitter_is_marked(LLVMValueRef function, const char *attribute) {
    unsigned kind = LLVMGetEnumAttributeKindForName(attribute, strlen(attribute));
    return LLVMGetEnumAttributeAtIndex(function, LLVMAttributeFunctionIndex, kind) != NULL;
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
