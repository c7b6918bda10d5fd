// Describes each type's memory in terms of C. A record is a struct. Each type that C lacks is a
// typedef, under its own name, of a struct called `moss.KIND`, by which printers.py knows it.
#include "codegen/llvm/debug/types.h"

#include <string.h>

enum { BYTE = 8, TAG_STRUCTURE = 0x13 };
enum { ENCODING_FLOAT = 4, ENCODING_SIGNED = 5, ENCODING_CHARACTER = 6, ENCODING_UNSIGNED = 7 };

typedef VECTOR(LLVMMetadataRef) MetadataList;

typedef struct {
    Emitter *emitter;
    LLVMDIBuilderRef builder;
    const Layout *layout;
    MetadataList members;
} Description;

static const char *spelling(const Description *description, const Type *type) {
    return type_spelling(description->emitter->arena, type, SYNTAX_CURRENT);
}

static LLVMMetadataRef simple_type(const Description *description, TypeKind kind) {
    return debug_type(description->emitter, description->emitter->program->types->simple[kind]);
}

static LLVMMetadataRef basic_type(const Description *description, const char *name, uint64_t size,
                                  LLVMDWARFTypeEncoding encoding) {
    return LLVMDIBuilderCreateBasicType(description->builder, SIZED(name), size * BYTE, encoding,
                                        LLVMDIFlagZero);
}

static LLVMMetadataRef pointer_to(const Description *description, LLVMMetadataRef target) {
    uint64_t size = description->emitter->machine->pointer_size;
    return LLVMDIBuilderCreatePointerType(description->builder, target, size * BYTE, 0, 0, "", 0);
}

static LLVMMetadataRef alias(const Description *description, const char *name,
                             LLVMMetadataRef type) {
    return LLVMDIBuilderCreateTypedef(description->builder, type, SIZED(name), NULL, 0, NULL, 0);
}

static void add_member(Description *description, const char *name, uint64_t offset,
                       LLVMMetadataRef type) {
    VECTOR_PUSH(description->emitter->arena, &description->members,
                LLVMDIBuilderCreateMemberType(description->builder, NULL, SIZED(name), NULL, 0, 0,
                                              0, offset * BYTE, LLVMDIFlagZero, type));
}

static void add_piece(Description *description, const char *name, uint32_t piece,
                      LLVMMetadataRef type) {
    add_member(description, name, description->layout->pieces[piece].offset, type);
}

// The identifier stops LLVM from merging two structs that look alike, and freeing one that we still
// hold.
static LLVMMetadataRef structure(const Description *description, const char *name, uint64_t size) {
    const char *identifier =
        arena_format(description->emitter->arena, "%u", description->layout->type->id);
    return LLVMDIBuilderCreateStructType(
        description->builder, NULL, SIZED(name), NULL, 0, size * BYTE, 0, LLVMDIFlagZero, NULL,
        description->members.items, description->members.count, 0, NULL, SIZED(identifier));
}

static LLVMMetadataRef marked_structure(const Description *description, const char *kind) {
    return alias(description, spelling(description, description->layout->type),
                 structure(description, kind, description->layout->size));
}

// With no codes, the names are numbered in order.
static LLVMMetadataRef enumeration(const Description *description, const char *name, uint64_t size,
                                   StringList names, const uint32_t *codes) {
    LLVMMetadataRef *cases = ARENA_ARRAY(description->emitter->arena, LLVMMetadataRef, names.count);
    for (uint32_t i = 0; i < names.count; i++) {
        cases[i] = LLVMDIBuilderCreateEnumerator(description->builder, SIZED(names.items[i]),
                                                 codes ? codes[i] : i, true);
    }
    TypeKind word = (TypeKind)(TYPE_U8 + __builtin_ctzll(size));
    return LLVMDIBuilderCreateEnumerationType(description->builder, NULL, SIZED(name), NULL, 0,
                                              size * BYTE, 0, cases, names.count,
                                              simple_type(description, word));
}

static LLVMMetadataRef describe_scalar(const Description *description) {
    const Type *type = description->layout->type;
    const char *name = spelling(description, type);
    uint32_t size = description->layout->size;
    if (type->kind == TYPE_POINTER) return pointer_to(description, NULL);
    if (type->kind == TYPE_ENUM) {
        StringList names = {.items = type->field_names.items, .count = type->field_names.count};
        return enumeration(description, name, size, names, NULL);
    }
    if (type_is_float(type)) return basic_type(description, name, size, ENCODING_FLOAT);
    return basic_type(description, name, size,
                      type_is_signed(type) ? ENCODING_SIGNED : ENCODING_UNSIGNED);
}

static LLVMMetadataRef describe_list(Description *description) {
    Type *type = description->layout->type;
    bool is_text = type->kind == TYPE_STR;
    LLVMMetadataRef item = is_text ? basic_type(description, "char", 1, ENCODING_CHARACTER)
                                   : debug_type(description->emitter, type->item);
    add_piece(description, "items", LIST_ITEMS, pointer_to(description, item));
    add_piece(description, "owner", LIST_OWNER, pointer_to(description, NULL));
    add_piece(description, "length", LIST_LENGTH, simple_type(description, TYPE_I64));
    return marked_structure(description, is_text ? "moss.str" : "moss.list");
}

static LLVMMetadataRef describe_array(Description *description) {
    const Layout *layout = description->layout;
    LLVMMetadataRef range =
        LLVMDIBuilderGetOrCreateSubrange(description->builder, 0, layout->type->length);
    add_member(description, "items", 0,
               LLVMDIBuilderCreateArrayType(description->builder, (uint64_t)layout->size * BYTE, 0,
                                            debug_type(description->emitter, layout->type->item),
                                            &range, 1));
    return marked_structure(description, "moss.array");
}

static LLVMMetadataRef describe_rat(Description *description) {
    add_piece(description, "numerator", RAT_NUMERATOR, simple_type(description, TYPE_I64));
    add_piece(description, "denominator", RAT_DENOMINATOR, simple_type(description, TYPE_I64));
    return marked_structure(description, "moss.rat");
}

static LLVMMetadataRef describe_closure(Description *description) {
    add_piece(description, "code", CLOSURE_CODE, pointer_to(description, NULL));
    add_piece(description, "environment", CLOSURE_ENVIRONMENT, pointer_to(description, NULL));
    return marked_structure(description, "moss.fn");
}

// A box is a pointer to its cell, under a name that says which kind of cell it should find.
static LLVMMetadataRef describe_fields(Description *description) {
    Emitter *emitter = description->emitter;
    const Layout *layout = description->layout;
    Type *type = layout->type;
    const Fields *fields = layout_fields(&emitter->layouts, type);
    for (uint32_t i = 0; i < fields->count; i++) {
        bool is_named = !type->is_wrapper && i < type->field_names.count;
        add_member(description,
                   is_named ? type->field_names.items[i] : arena_format(emitter->arena, "_%u", i),
                   fields->items[i].offset, debug_type(emitter, type->members.items[i]));
    }
    const char *name = spelling(description, type);
    bool is_record = type->kind == TYPE_RECORD;
    LLVMMetadataRef whole = structure(description, is_record ? name : "moss.tuple", fields->size);
    if (layout->shape == SHAPE_BOX) {
        const char *kind = arena_format(emitter->arena, "moss.box.%u", layout->kind);
        return alias(description, name, alias(description, kind, pointer_to(description, whole)));
    }
    return is_record ? whole : alias(description, name, whole);
}

// The members overlap, and the tag lists them in order. In a word the tag overlaps them too.
static LLVMMetadataRef describe_union(Description *description) {
    Emitter *emitter = description->emitter;
    const Layout *layout = description->layout;
    StringList names = {0};
    for (uint32_t i = 0; i < layout->type->members.count; i++) {
        Type *member = layout->type->members.items[i];
        const char *name = member->name ? member->name : spelling(description, member);
        add_member(description, name, 0, debug_type(emitter, member));
        VECTOR_PUSH(emitter->arena, &names, arena_format(emitter->arena, "is_%s", name));
    }
    Piece tag = layout->shape == SHAPE_TAGGED ? layout->tag : layout->pieces[0];
    uint32_t size = scalar_size(&emitter->layouts, tag.scalar);
    add_member(description, "tag", tag.offset,
               enumeration(description, "", size, names, layout->codes));
    return marked_structure(description,
                            layout->shape == SHAPE_TAGGED ? "moss.union" : "moss.word");
}

static LLVMMetadataRef describe(Description *description) {
    switch (description->layout->shape) {
    case SHAPE_SCALAR: return describe_scalar(description);
    case SHAPE_RAT: return describe_rat(description);
    case SHAPE_LIST: return describe_list(description);
    case SHAPE_ARRAY: return describe_array(description);
    case SHAPE_CLOSURE: return describe_closure(description);
    case SHAPE_FIELDS:
    case SHAPE_BOX: return describe_fields(description);
    default: return describe_union(description);
    }
}

// A type that holds itself finds a stand-in, which the finished description then replaces.
LLVMMetadataRef debug_type(Emitter *emitter, Type *type) {
    Debug *debug = emitter->debug;
    LLVMMetadataRef node = map_get(&debug->types, type);
    if (node) return node;
    LLVMMetadataRef stand_in = LLVMDIBuilderCreateReplaceableCompositeType(
        debug->builder, TAG_STRUCTURE, "", 0, NULL, NULL, 0, 0, 0, 0, LLVMDIFlagZero, "", 0);
    map_set(emitter->arena, &debug->types, type, stand_in);
    node =
        describe(&(Description){emitter, debug->builder, .layout = emitter_layout(emitter, type)});
    LLVMMetadataReplaceAllUsesWith(stand_in, node);
    map_set(emitter->arena, &debug->types, type, node);
    return node;
}
