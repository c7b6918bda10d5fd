// Loads, stores and temporary slots, with the hints that tell the optimiser what cannot overlap.
#include "codegen/llvm/base/value.h"

#include <string.h>

static const char *const scalar_names[SCALAR_TOTAL] = {
    [SCALAR_I8] = "i8",
    [SCALAR_I16] = "i16",
    [SCALAR_I32] = "i32",
    [SCALAR_I64] = "i64",
    [SCALAR_F32] = "f32",
    [SCALAR_F64] = "f64",
    [SCALAR_POINTER] = "pointer",
    [SCALAR_ITEMS] = "list items",
    [SCALAR_OWNER] = "list owner",
    [SCALAR_LENGTH] = "list length",
    [SCALAR_REFCOUNT] = "cell count",
    [SCALAR_KIND] = "cell kind",
    [SCALAR_BOUND] = "buffer bound",
    [SCALAR_FREE_LIST] = "free list",
};

static const char *const piece_suffixes[SCALAR_TOTAL] = {
    [SCALAR_ITEMS] = "items",          [SCALAR_OWNER] = "owner", [SCALAR_LENGTH] = "length",
    [SCALAR_REFCOUNT] = "count",       [SCALAR_KIND] = "kind",   [SCALAR_BOUND] = "bound",
    [SCALAR_FREE_LIST] = "free_block",
};

typedef struct {
    LlvmValueList slots;
    uint32_t used;
    uint32_t step; // The instruction that `used` is about.
} SlotPool;

Address address_of(LLVMValueRef pointer) {
    return (Address){.pointer = pointer};
}

Address address_aliased(LLVMValueRef pointer) {
    return (Address){.pointer = pointer, .may_alias = true};
}

Address address_offset(Emitter *emitter, Address base, uint64_t offset) {
    base.pointer = emit_offset(emitter, base.pointer, offset);
    return base;
}

static LLVMValueRef alias_tag(Emitter *emitter, Scalar scalar) {
    if (!emitter->alias_tags[scalar]) {
        LLVMValueRef zero = emit_i64(emitter, 0);
        LLVMValueRef root = emitter_node(emitter, ARGUMENTS(emitter_text_node(emitter, "moss")));
        LLVMValueRef name = emitter_text_node(emitter, scalar_names[scalar]);
        LLVMValueRef type = emitter_node(emitter, ARGUMENTS(name, root, zero));
        emitter->alias_tags[scalar] = emitter_node(emitter, ARGUMENTS(type, type, zero));
    }
    return emitter->alias_tags[scalar];
}

static void describe_access(Emitter *emitter, LLVMValueRef access, Address base, Piece piece) {
    LLVMSetAlignment(access, scalar_size(&emitter->layouts, piece.scalar));
    if (emitter->options.optimize == OPTIMIZE_0 || base.may_alias || piece.may_alias) return;
    emitter_annotate(emitter, access, "tbaa", alias_tag(emitter, piece.scalar));
}

static const char *piece_name(Emitter *emitter, const char *whole, Piece piece) {
    const char *suffix = piece_suffixes[piece.scalar];
    if (!whole) return suffix ? suffix : "";
    if (suffix) return emitter_name(emitter, "%s.%s", whole, suffix);
    return piece.offset == 0 ? whole : emitter_name(emitter, "%s.at%u", whole, piece.offset);
}

void value_name(Emitter *emitter, Value value, const char *name) {
    for (uint32_t i = 0; i < value.layout->piece_count && !emitter->options.discards_names; i++) {
        LLVMValueRef piece = value.pieces[i];
        if (LLVMIsConstant(piece)) continue;
        size_t length = 0;
        LLVMGetValueName2(piece, &length);
        if (length > 0) continue;
        const char *whole = piece_name(emitter, name, value.layout->pieces[i]);
        LLVMSetValueName2(piece, whole, strlen(whole));
    }
}

LLVMValueRef piece_load(Emitter *emitter, Address base, Piece piece) {
    LLVMValueRef load = LLVMBuildLoad2(emitter->builder, emitter_scalar_type(emitter, piece.scalar),
                                       emit_offset(emitter, base.pointer, piece.offset),
                                       piece_name(emitter, base.name, piece));
    describe_access(emitter, load, base, piece);
    if (piece.scalar == SCALAR_LENGTH && emitter->options.optimize != OPTIMIZE_0) {
        LLVMValueRef range =
            emitter_node(emitter, ARGUMENTS(emit_i64(emitter, 0), emit_i64(emitter, INT64_MAX)));
        emitter_annotate(emitter, load, "range", range);
    }
    return load;
}

void piece_store(Emitter *emitter, Address base, Piece piece, LLVMValueRef scalar) {
    LLVMValueRef pointer = emit_offset(emitter, base.pointer, piece.offset);
    describe_access(emitter, LLVMBuildStore(emitter->builder, scalar, pointer), base, piece);
}

Value value_of_scalar(const Layout *layout, LLVMValueRef scalar) {
    return (Value){.layout = layout, .pieces = {scalar}};
}

Value value_of_pointer(Emitter *emitter, LLVMValueRef pointer) {
    return value_of_scalar(emitter_simple_layout(emitter, TYPE_POINTER), pointer);
}

Value value_load(Emitter *emitter, const Layout *layout, Address address) {
    Value value = {.layout = layout, .pointer = layout->is_large ? address.pointer : NULL};
    for (uint32_t i = 0; i < layout->piece_count; i++) {
        value.pieces[i] = piece_load(emitter, address, layout->pieces[i]);
    }
    return value;
}

void value_store(Emitter *emitter, Value value, Address address) {
    const Layout *layout = value.layout;
    if (layout->is_large && value.pointer != address.pointer) {
        LLVMBuildMemCpy(emitter->builder, address.pointer, layout->alignment, value.pointer,
                        layout->alignment, emit_size(emitter, layout->size));
    }
    for (uint32_t i = 0; i < layout->piece_count; i++) {
        piece_store(emitter, address, layout->pieces[i], value.pieces[i]);
    }
}

void value_clear(Emitter *emitter, const Layout *layout, Address address) {
    if (layout->is_large) {
        LLVMBuildMemSet(emitter->builder, address.pointer, LLVMConstNull(emitter->i8),
                        emit_size(emitter, layout->size), layout->alignment);
    }
    for (uint32_t i = 0; i < layout->piece_count; i++) {
        Piece piece = layout->pieces[i];
        piece_store(emitter, address, piece,
                    LLVMConstNull(emitter_scalar_type(emitter, piece.scalar)));
    }
}

Address slot_new(Emitter *emitter, const Layout *layout, const char *name) {
    if (layout->size == 0) return address_of(emit_null(emitter));
    LLVMTypeRef type = layout->piece_count == 1
                           ? emitter_scalar_type(emitter, layout->pieces[0].scalar)
                           : LLVMArrayType2(emitter->i8, layout->size);
    return address_of(emit_slot(emitter, type, layout->alignment, name));
}

Address temporary_slot(Emitter *emitter, const Layout *layout, SlotUse use) {
    Map *pools = &emitter->frame.slot_pools[use];
    SlotPool *pool = map_get(pools, layout);
    if (!pool) {
        pool = ARENA_NEW(emitter->arena, SlotPool);
        map_set(emitter->arena, pools, layout, pool);
    }
    if (pool->step != emitter->frame.step) pool->used = 0;
    pool->step = emitter->frame.step;
    if (pool->used == pool->slots.count) {
        VECTOR_PUSH(emitter->arena, &pool->slots, slot_new(emitter, layout, "scratch").pointer);
    }
    return address_of(pool->slots.items[pool->used++]);
}

Address temporary_copy(Emitter *emitter, Value value, SlotUse use) {
    Address scratch = temporary_slot(emitter, value.layout, use);
    value_store(emitter, value, scratch);
    return scratch;
}

Address value_in_memory(Emitter *emitter, Value value, SlotUse use) {
    if (value.layout->is_large) return address_aliased(value.pointer);
    return temporary_copy(emitter, value, use);
}
