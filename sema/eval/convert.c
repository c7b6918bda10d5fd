// Converts between values and constants. Neither way recurses over a value, and both keep sharing.
#include "sema/eval/interpreter.h"

static Value view_of(const Constant *constant, size_t length) {
    return (Value){.constant = constant, .length = (uint32_t)length, .storage = STORAGE_CONSTANT};
}

Value value_from_constant(const Constant *constant) {
    switch (constant->type->kind) {
    case TYPE_RAT: return view_of(constant, 0);
    case TYPE_STR: return view_of(constant, constant->string.length);
    case TYPE_LIST:
    case TYPE_TUPLE:
    case TYPE_RECORD:
    case TYPE_FUNCTION: return view_of(constant, constant->count);
    case TYPE_UNION: {
        Value payload = value_from_constant(constant->member);
        payload.member = constant->member->type->id;
        return payload;
    }
    default: return (Value){.bits = constant->bits};
    }
}

// A constant whose items are still to be made from those of a value.
typedef struct {
    Constant *constant;
    Value value;
} Unfilled;

typedef struct {
    Interpreter *interpreter;
    Arena *arena;
    VECTOR(Unfilled) unfilled;
    NameTable keys;
    Map shared; // From the key of a shared value to its constant.
    const Constant *bytes[UINT8_MAX + 1];
} Converter;

static void *allocate(Converter *converter, size_t size) {
    heap_claim(converter->interpreter, size);
    return arena_allocate(converter->arena, size);
}

static Constant *make(Converter *converter, Type *type) {
    heap_claim(converter->interpreter, sizeof(Constant));
    return constant_new(converter->arena, type);
}

static const Constant *convert_scalar(Converter *converter, Value value, Type *type) {
    const Constant **known = type->kind == TYPE_U8 ? &converter->bytes[value.bits] : NULL;
    if (known && *known) return *known;
    Constant *constant = make(converter, type);
    constant->bits = value.bits;
    if (known) *known = constant;
    return constant;
}

static const char *lasting_bytes(Converter *converter, Value value) {
    const char *bytes = sequence_bytes(converter->interpreter, value);
    if (value.storage == STORAGE_CONSTANT && value.constant->type->kind == TYPE_STR) return bytes;
    heap_claim(converter->interpreter, value.length);
    return arena_copy(converter->arena, bytes, value.length);
}

static Constant *convert_afresh(Converter *converter, Value value, Type *type) {
    Constant *constant = make(converter, type);
    if (type->kind == TYPE_RAT) {
        mpq_srcptr ratio = ratio_of(value);
        constant->ratio = ratio_pack(allocate(converter, ratio_packed_size(ratio)), ratio);
    } else if (type->kind == TYPE_STR) {
        constant->string.bytes = lasting_bytes(converter, value);
        constant->string.length = value.length;
    } else {
        if (type->kind == TYPE_FUNCTION) constant->function = closure_function(value);
        constant->count = value.length;
        constant->items = (const Constant **)allocate(converter, value.length * sizeof(Constant *));
        VECTOR_PUSH(&converter->interpreter->scratch, &converter->unfilled,
                    (Unfilled){constant, value});
    }
    return constant;
}

static const Constant *convert_shared(Converter *converter, Value value, Type *type) {
    Arena *scratch = &converter->interpreter->scratch;
    uint64_t identity[] = {(uintptr_t)value.cell, type->id, value.start, value.length};
    Name key = name_intern(scratch, &converter->keys, identity, sizeof identity);
    Constant *constant = map_get(&converter->shared, key);
    if (!constant) {
        constant = convert_afresh(converter, value, type);
        map_set(scratch, &converter->shared, key, constant);
    }
    return constant;
}

static const Constant *convert_stored(Converter *converter, Value value, Type *type) {
    bool is_whole_constant = value.storage == STORAGE_CONSTANT && value.constant->type == type &&
                             value.length == value_from_constant(value.constant).length;
    if (is_whole_constant) return value.constant;
    if (value_is_unique(value)) return convert_afresh(converter, value, type);
    return convert_shared(converter, value, type);
}

static Type *member_with_id(const Type *type, uint32_t id) {
    uint32_t low = 0;
    uint32_t high = type->members.count - 1;
    while (low < high) {
        uint32_t middle = low + ((high - low) / 2);
        if (type->members.items[middle]->id < id) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return type->members.items[low];
}

static const Constant *convert(Converter *converter, Value value, Type *type) {
    if (type->kind == TYPE_UNION) {
        Constant *constant = make(converter, type);
        constant->member = convert(converter, value, member_with_id(type, value.member));
        return constant;
    }
    if (value.storage == STORAGE_NONE) return convert_scalar(converter, value, type);
    return convert_stored(converter, value, type);
}

static Type *type_of_item(const Constant *constant, uint32_t index) {
    switch (constant->type->kind) {
    case TYPE_LIST: return constant->type->item;
    case TYPE_FUNCTION: return constant->function->locals.items[index].type;
    default: return constant->type->members.items[index];
    }
}

static void fill(Converter *converter, Constant *constant, Value value) {
    // Only a closure's code knows the types of its captures.
    if (constant->type->kind == TYPE_FUNCTION && value.length > 0) {
        interpreter_need_function(converter->interpreter, constant->function);
    }
    for (uint32_t i = 0; i < value.length; i++) {
        constant->items[i] = convert(converter, sequence_item(value, i), type_of_item(constant, i));
    }
}

const Constant *value_to_constant(Interpreter *interpreter, Value value, Type *type) {
    Converter converter = {.interpreter = interpreter,
                           .arena = &interpreter->types->context->arena};
    const Constant *constant = convert(&converter, value, type);
    while (converter.unfilled.count > 0) {
        Unfilled next = converter.unfilled.items[--converter.unfilled.count];
        fill(&converter, next.constant, next.value);
    }
    return constant;
}
