// Works out the size, the pieces and the field offsets of each type, once.
#include "codegen/layout/layout.h"

#include "frontend/base/limits.h"
#include "runtime/abi.h"

enum { MAX_ALIGNMENT = 8 };

uint32_t scalar_size(const LayoutTable *table, Scalar scalar) {
    switch (scalar) {
    case SCALAR_I8: return 1;
    case SCALAR_I16:
    case SCALAR_KIND: return 2;
    case SCALAR_I32:
    case SCALAR_F32:
    case SCALAR_REFCOUNT: return 4;
    case SCALAR_I64:
    case SCALAR_F64:
    case SCALAR_LENGTH: return 8;
    default: return table->pointer_size;
    }
}

static Scalar integer_of_size(uint32_t size) {
    return (Scalar)(SCALAR_I8 + __builtin_ctz(size));
}

static Scalar integer_for_cases(uint32_t count) {
    if (count <= UINT8_MAX + 1) return SCALAR_I8;
    return count <= UINT16_MAX + 1 ? SCALAR_I16 : SCALAR_I32;
}

static uint32_t round_up(uint32_t size, uint32_t alignment) {
    return (size + alignment - 1) & ~(alignment - 1);
}

static uint32_t larger(uint32_t first, uint32_t second) {
    return first > second ? first : second;
}

// Nested tuples can double in size at each level, so sums stop just past the limit.
static uint32_t capped_sum(uint32_t first, uint32_t second) {
    return first + second > VALUE_SIZE_LIMIT ? VALUE_SIZE_LIMIT + MAX_ALIGNMENT : first + second;
}

static void add_piece(Layout *layout, Piece piece) {
    if (layout->piece_count == MAX_PIECES) layout->is_large = true;
    if (!layout->is_large) layout->pieces[layout->piece_count++] = piece;
}

static Piece append_scalar(const LayoutTable *table, Layout *layout, Scalar scalar) {
    uint32_t size = scalar_size(table, scalar);
    Piece piece = {.offset = round_up(layout->size, size), .scalar = scalar};
    add_piece(layout, piece);
    layout->size = piece.offset + size;
    layout->alignment = larger(layout->alignment, size);
    return piece;
}

// A tree node's colour or height would otherwise cost it a whole word.
static void pack_into_header(LayoutTable *table, Fields *fields, TypeList types) {
    uint32_t offset = offsetof(MossCell, small_fields);
    for (uint32_t i = 0; i < types.count; i++) {
        const Layout *layout = layout_of(table, types.items[i]);
        if (layout->size == 0 || offset + layout->size > CELL_SIZE) continue;
        fields->items[i] = (Field){layout, offset};
        fields->order[fields->count++] = i;
        offset += layout->size;
    }
}

// Placing the most aligned fields first leaves no padding between them.
static Fields arrange_fields(LayoutTable *table, TypeList types, uint32_t header_size) {
    Fields fields = {.items = ARENA_ARRAY(table->arena, Field, types.count),
                     .order = ARENA_ARRAY(table->arena, uint32_t, types.count),
                     .size = header_size,
                     .alignment = header_size ? MOSS_HEAP_GRAIN : 1};
    if (header_size == CELL_SIZE) pack_into_header(table, &fields, types);
    for (uint32_t alignment = MAX_ALIGNMENT; alignment > 0; alignment /= 2) {
        for (uint32_t i = 0; i < types.count; i++) {
            const Layout *layout = layout_of(table, types.items[i]);
            if (layout->alignment != alignment || fields.items[i].layout) continue;
            fields.items[i] = (Field){layout, round_up(fields.size, alignment)};
            fields.order[fields.count++] = i;
            fields.size = capped_sum(fields.items[i].offset, layout->size);
            fields.alignment = larger(fields.alignment, alignment);
        }
    }
    fields.size = round_up(fields.size, fields.alignment);
    return fields;
}

const Fields *layout_fields(LayoutTable *table, Type *aggregate) {
    Fields *fields = map_get(&table->fields, aggregate);
    if (fields) return fields;
    fields = ARENA_NEW(table->arena, Fields);
    *fields = arrange_fields(table, aggregate->members, type_is_boxed(aggregate) ? CELL_SIZE : 0);
    if (fields->size > VALUE_SIZE_LIMIT && !table->oversized) table->oversized = aggregate;
    map_set(table->arena, &table->fields, aggregate, fields);
    return fields;
}

Fields layout_environment(LayoutTable *table, TypeList captures) {
    return arrange_fields(table, captures, CELL_SIZE + table->pointer_size);
}

static void add_part(Layout *layout, Field part) {
    layout->cell_count = capped_sum(layout->cell_count, part.layout->cell_count);
    layout->is_large |= part.layout->is_large;
    for (uint32_t i = 0; i < part.layout->piece_count; i++) {
        Piece piece = part.layout->pieces[i];
        piece.offset += part.offset;
        add_piece(layout, piece);
    }
}

static void lay_out_fields(LayoutTable *table, Layout *layout) {
    const Fields *fields = layout_fields(table, layout->type);
    layout->shape = SHAPE_FIELDS;
    layout->size = fields->size;
    layout->alignment = fields->alignment;
    for (uint32_t i = 0; i < fields->count; i++) add_part(layout, fields->items[fields->order[i]]);
}

static void lay_out_array(LayoutTable *table, Layout *layout) {
    const Layout *item = layout_of(table, layout->type->item);
    layout->shape = SHAPE_ARRAY;
    layout->alignment = item->alignment;
    for (int64_t i = 0; i < layout->type->length; i++) {
        add_part(layout, (Field){item, layout->size});
        layout->size += item->size;
    }
}

static void lay_out_box(LayoutTable *table, Layout *layout) {
    layout->shape = SHAPE_BOX;
    layout->kind = FIRST_BOX_KIND + table->box_count++;
    layout->cell_count = 1;
    append_scalar(table, layout, SCALAR_POINTER);
}

static bool fits_in_word(LayoutTable *table, TypeList members) {
    uint32_t boxes = 0;
    for (uint32_t i = 0; i < members.count; i++) {
        const Layout *member = layout_of(table, members.items[i]);
        if (member->shape == SHAPE_BOX ? member->kind > UINT16_MAX : member->size > 0) return false;
        boxes += member->shape == SHAPE_BOX;
    }
    return boxes > 0 && members.count - boxes <= FIRST_BOX_KIND;
}

static void lay_out_word(LayoutTable *table, Layout *layout) {
    TypeList members = layout->type->members;
    layout->shape = SHAPE_WORD;
    layout->cell_count = 1;
    for (uint32_t i = 0; i < members.count; i++) {
        const Layout *member = layout_of(table, members.items[i]);
        layout->codes[i] = member->shape == SHAPE_BOX ? member->kind : layout->immediate_count++;
    }
    append_scalar(table, layout, SCALAR_POINTER);
}

// Gives one piece that covers both, in a stretch of the payload that is as long as `whole`.
static Piece overlay(const LayoutTable *table, Piece first, Piece second, Piece whole) {
    if (first.offset == second.offset && first.scalar == second.scalar) return first;
    bool has_pointer = first.scalar == SCALAR_POINTER || second.scalar == SCALAR_POINTER;
    if (has_pointer && scalar_size(table, whole.scalar) == table->pointer_size) {
        whole.scalar = SCALAR_POINTER;
    }
    return whole;
}

static Piece as_payload(Piece piece) {
    if (piece.scalar == SCALAR_ITEMS || piece.scalar == SCALAR_OWNER) piece.scalar = SCALAR_POINTER;
    if (piece.scalar == SCALAR_LENGTH) piece.scalar = SCALAR_I64;
    piece.may_alias = true;
    return piece;
}

// Adds a piece for all that the members keep in one aligned stretch of the payload.
static void cover_stretch(LayoutTable *table, Layout *layout, uint32_t start) {
    Piece whole = {start, integer_of_size(layout->alignment), .may_alias = true};
    Piece cover = {0};
    for (uint32_t i = 0; i < layout->type->members.count; i++) {
        const Layout *member = layout_of(table, layout->type->members.items[i]);
        for (uint32_t j = 0; j < member->piece_count; j++) {
            Piece piece = as_payload(member->pieces[j]);
            if (piece.offset < start || piece.offset >= start + layout->alignment) continue;
            cover = cover.may_alias ? overlay(table, cover, piece, whole) : piece;
        }
    }
    if (cover.may_alias) add_piece(layout, cover);
}

static void lay_out_tagged(LayoutTable *table, Layout *layout) {
    TypeList members = layout->type->members;
    layout->shape = SHAPE_TAGGED;
    for (uint32_t i = 0; i < members.count; i++) {
        const Layout *member = layout_of(table, members.items[i]);
        layout->codes[i] = i;
        layout->size = larger(layout->size, member->size);
        layout->alignment = larger(layout->alignment, member->alignment);
        layout->cell_count = capped_sum(layout->cell_count, member->cell_count);
        layout->is_large |= member->is_large;
    }
    layout->size = round_up(layout->size, layout->alignment);
    for (uint32_t start = 0; start < layout->size && !layout->is_large;
         start += layout->alignment) {
        cover_stretch(table, layout, start);
    }
    layout->tag = append_scalar(table, layout, integer_for_cases(members.count));
}

static void lay_out_union(LayoutTable *table, Layout *layout) {
    layout->codes = ARENA_ARRAY(table->arena, uint32_t, layout->type->members.count);
    if (fits_in_word(table, layout->type->members)) {
        lay_out_word(table, layout);
    } else {
        lay_out_tagged(table, layout);
    }
}

static Scalar scalar_of(const Type *type) {
    if (type_is_integer(type)) return integer_of_size(type_bits(type) / 8);
    if (type_is_float(type)) return type->kind == TYPE_F32 ? SCALAR_F32 : SCALAR_F64;
    return type->kind == TYPE_ENUM ? integer_for_cases(type->field_names.count) : SCALAR_POINTER;
}

static void lay_out_counted(LayoutTable *table, Layout *layout, Shape shape, Scalar first,
                            Scalar second) {
    layout->shape = shape;
    layout->cell_count = 1;
    append_scalar(table, layout, first);
    append_scalar(table, layout, second);
}

static void lay_out(LayoutTable *table, Layout *layout) {
    Type *type = layout->type;
    if (type_is_array(type)) {
        lay_out_array(table, layout);
    } else if (type_is_sequence(type)) {
        lay_out_counted(table, layout, SHAPE_LIST, SCALAR_ITEMS, SCALAR_OWNER);
        append_scalar(table, layout, SCALAR_LENGTH);
    } else if (type->kind == TYPE_RAT) {
        lay_out_counted(table, layout, SHAPE_RAT, SCALAR_I64, SCALAR_I64);
    } else if (type->kind == TYPE_FUNCTION) {
        lay_out_counted(table, layout, SHAPE_CLOSURE, SCALAR_POINTER, SCALAR_POINTER);
    } else if (type->kind == TYPE_UNION) {
        lay_out_union(table, layout);
    } else if (type_is_boxed(type)) {
        lay_out_box(table, layout);
    } else if (type_is_aggregate(type) || type->kind == TYPE_UNIT || type->kind == TYPE_VOID) {
        lay_out_fields(table, layout);
    } else {
        append_scalar(table, layout, scalar_of(type));
    }
}

const Layout *layout_of(LayoutTable *table, Type *type) {
    Layout *layout = map_get(&table->layouts, type);
    if (layout) return layout;
    layout = ARENA_NEW(table->arena, Layout);
    *layout = (Layout){.type = type, .alignment = 1};
    lay_out(table, layout);
    layout->size = round_up(layout->size, layout->alignment);
    if (layout->is_large) layout->piece_count = 0;
    map_set(table->arena, &table->layouts, type, layout);
    return layout;
}

uint32_t layout_stride(const Layout *item) {
    return larger(item->size, 1);
}

uint32_t layout_member_code(const Layout *union_layout, const Type *member) {
    return union_layout->codes[type_case_index(union_layout->type, member)];
}
