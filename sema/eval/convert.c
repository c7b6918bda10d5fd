// Converts between values and constants. Neither way recurses over a value, and both keep sharing.
//
// Slices keep it too. A slice of a constant points into that constant. The slices of one cell are
// gathered until the whole value has been seen, and each run of overlapping ones then gets one
// array, so an item is converted once, and only if some slice has it:
//
//     cell[0..<4]  cell[2..<6]  cell[90..<92]    =>    two arrays, of 6 items and of 2
#include "sema/eval/interpreter.h"

#include <stdlib.h>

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

// A constant, and the value that its items or bytes are still to be made from.
typedef struct {
    Constant *constant;
    Value value;
} Unfilled;

// The storage that several strings, or several lists of one item type, are windows on.
typedef struct {
    VECTOR(Unfilled) slices;
    // By position in the storage, if the items may hold further slices; else both are NULL.
    const Constant **items;
    uint32_t *skips; // How far on to look for an item that is not converted; 0 if this one is not.
} Buffer;

typedef struct {
    Interpreter *interpreter;
    Arena *arena;
    VECTOR(Unfilled) unfilled;
    NameTable keys;
    Map shared; // From the key of a shared value to its constant.
    Map buffers_by_key;
    VECTOR(Buffer *) buffers;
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

static Name key_of(Converter *converter, const uint64_t *identity, size_t size) {
    return name_intern(&converter->interpreter->scratch, &converter->keys, identity, size);
}

static Buffer *buffer_of(Converter *converter, Value value, const Type *type) {
    Arena *scratch = &converter->interpreter->scratch;
    uint64_t identity[] = {(uintptr_t)value.cell, (type->kind == TYPE_STR ? type : type->item)->id,
                           type->kind};
    Name key = key_of(converter, identity, sizeof identity);
    Buffer *buffer = map_get(&converter->buffers_by_key, key);
    if (buffer) return buffer;
    buffer = ARENA_NEW(scratch, Buffer);
    if (type->kind == TYPE_LIST && type_is_refcounted(type->item)) {
        size_t capacity =
            value.storage == STORAGE_CELL ? value.cell->capacity : value.constant->count;
        buffer->items = ARENA_ARRAY(scratch, const Constant *, capacity);
        buffer->skips = ARENA_ARRAY(scratch, uint32_t, capacity + 1);
    }
    map_set(scratch, &converter->buffers_by_key, key, buffer);
    VECTOR_PUSH(scratch, &converter->buffers, buffer);
    return buffer;
}

static bool points_into_constant(Value value, const Type *type) {
    if (value.storage != STORAGE_CONSTANT || value.constant->type->kind != type->kind) return false;
    return type->kind == TYPE_STR || value.constant->type->item == type->item;
}

static Constant *convert_slice(Converter *converter, Value value, Type *type) {
    Arena *scratch = &converter->interpreter->scratch;
    Constant *constant = make(converter, type);
    bool is_string = type->kind == TYPE_STR;
    *(is_string ? &constant->string.length : &constant->count) = value.length;
    if (!points_into_constant(value, type)) {
        Buffer *buffer = buffer_of(converter, value, type);
        VECTOR_PUSH(scratch, &buffer->slices, (Unfilled){constant, value});
        if (buffer->items) VECTOR_PUSH(scratch, &converter->unfilled, (Unfilled){constant, value});
    } else if (is_string) {
        constant->string.bytes = value.constant->string.bytes + value.start;
    } else {
        constant->items = value.constant->items + value.start;
    }
    return constant;
}

static const Constant *convert_shared(Converter *converter, Value value, Type *type) {
    uint64_t identity[] = {(uintptr_t)value.cell, type->id, value.start, value.length};
    Name key = key_of(converter, identity, sizeof identity);
    Constant *constant = map_get(&converter->shared, key);
    if (!constant) {
        bool is_slice = type_is_sequence(type) && value.length > 0;
        constant = (is_slice ? convert_slice : convert_afresh)(converter, value, type);
        map_set(&converter->interpreter->scratch, &converter->shared, key, constant);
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

// As in a union-find with path halving, so that overlapping slices take about linear time in all.
static uint32_t first_unconverted(uint32_t *skips, uint32_t at) {
    while (skips[at] > 0) {
        skips[at] += skips[at + skips[at]];
        at += skips[at];
    }
    return at;
}

// Converts the items of a slice that no other slice has had, which may lead to more slices.
static void fill_buffer(Converter *converter, Type *type, Value slice) {
    Buffer *buffer = buffer_of(converter, slice, type);
    uint32_t end = slice.start + slice.length;
    for (uint32_t at = slice.start; (at = first_unconverted(buffer->skips, at)) < end;) {
        buffer->items[at] = convert(converter, sequence_item(slice, at - slice.start), type->item);
        buffer->skips[at] = 1;
    }
}

// Gives the slices one array, for the window `whole` that covers them.
static void share_array(Converter *converter, const Buffer *buffer, const Unfilled *slices,
                        uint32_t count, Value whole) {
    Type *type = slices->constant->type;
    if (type->kind == TYPE_STR) {
        const char *bytes = lasting_bytes(converter, whole);
        for (uint32_t i = 0; i < count; i++) {
            slices[i].constant->string.bytes = bytes + (slices[i].value.start - whole.start);
        }
        return;
    }
    const Constant **items =
        (const Constant **)allocate(converter, whole.length * sizeof(Constant *));
    for (uint32_t i = 0; i < whole.length; i++) {
        items[i] = buffer->items ? buffer->items[whole.start + i]
                                 : convert(converter, sequence_item(whole, i), type->item);
    }
    for (uint32_t i = 0; i < count; i++) {
        slices[i].constant->items = items + (slices[i].value.start - whole.start);
    }
}

static int compare_starts(const void *left, const void *right) {
    uint32_t a = ((const Unfilled *)left)->value.start;
    uint32_t b = ((const Unfilled *)right)->value.start;
    return (a > b) - (a < b);
}

static void finish_buffer(Converter *converter, const Buffer *buffer) {
    Unfilled *slices = buffer->slices.items;
    uint32_t count = buffer->slices.count;
    qsort(slices, count, sizeof *slices, compare_starts);
    for (uint32_t first = 0, next = 0; first < count; first = next) {
        Value whole = slices[first].value;
        for (; next < count && slices[next].value.start < whole.start + whole.length; next++) {
            uint32_t reach = slices[next].value.start + slices[next].value.length - whole.start;
            if (reach > whole.length) whole.length = reach;
        }
        share_array(converter, buffer, slices + first, next - first, whole);
    }
}

static void fill_all(Converter *converter) {
    while (converter->unfilled.count > 0) {
        Unfilled next = converter->unfilled.items[--converter->unfilled.count];
        bool waits_for_array = next.constant->count > 0 && !next.constant->items;
        if (waits_for_array) {
            fill_buffer(converter, next.constant->type, next.value);
        } else {
            fill(converter, next.constant, next.value);
        }
    }
}

const Constant *value_to_constant(Interpreter *interpreter, Value value, Type *type) {
    Converter converter = {.interpreter = interpreter,
                           .arena = &interpreter->types->context->arena};
    const Constant *constant = convert(&converter, value, type);
    fill_all(&converter);
    for (uint32_t i = 0; i < converter.buffers.count; i++) {
        finish_buffer(&converter, converter.buffers.items[i]);
    }
    fill_all(&converter); // What is left, such as tuples of numbers, holds no slices.
    return constant;
}
