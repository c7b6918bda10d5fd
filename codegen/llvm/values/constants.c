// Lays constants out for the target. A constant may be a chain a million cells long, so the cells
// that it points at are made from a stack, the innermost first.
#include "codegen/llvm/values/constants.h"

#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/closures.h"
#include "codegen/llvm/values/constant_slices.h"
#include "codegen/llvm/values/lists.h"
#include "codegen/llvm/values/unions.h"
#include "frontend/base/limits.h"
#include "runtime/abi.h"

#include <ctype.h>

enum { MAX_NAMED_BYTES = 20 };

typedef struct {
    uint64_t offset;
    uint64_t size;
    LLVMValueRef contents;
} Part;

typedef VECTOR(const Constant *) ConstantList;

// The bytes of one value or cell, as parts in order of offset with zeros between them.
typedef struct {
    Emitter *emitter;
    VECTOR(Part) parts;
    ConstantList *missing; // Collects the constants whose cells it needs and that have none yet.
} Image;

static void write_value(Image *image, uint64_t offset, const Constant *constant);

static void write_part(Image *image, uint64_t offset, uint64_t size, LLVMValueRef contents) {
    VECTOR_PUSH(image->emitter->arena, &image->parts, (Part){offset, size, contents});
}

static void write_piece(Image *image, uint64_t base, Piece piece, LLVMValueRef scalar) {
    uint32_t size = scalar_size(&image->emitter->layouts, piece.scalar);
    write_part(image, base + piece.offset, size, scalar);
}

static void write_fields(Image *image, uint64_t base, const Fields *fields,
                         const Constant *constant) {
    for (uint32_t i = 0; i < fields->count; i++) {
        uint32_t index = fields->order[i];
        write_value(image, base + fields->items[index].offset, constant->items[index]);
    }
}

static LLVMValueRef cell_of(Image *image, const Constant *constant) {
    LLVMValueRef cell = map_get(&image->emitter->constant_cells, constant);
    if (cell) return cell;
    VECTOR_PUSH(image->emitter->arena, image->missing, constant);
    return emit_null(image->emitter);
}

static LLVMValueRef scalar_constant(Emitter *emitter, const Constant *constant) {
    const Layout *layout = emitter_layout(emitter, constant->type);
    LLVMTypeRef type = emitter_scalar_type(emitter, layout->pieces[0].scalar);
    if (type_is_float(constant->type)) return LLVMConstReal(type, constant->real);
    if (type == emitter->pointer) return LLVMConstIntToPtr(emit_i64(emitter, constant->bits), type);
    return LLVMConstInt(type, constant->bits, type_is_signed(constant->type));
}

// Names a string for its first few words.
static const char *string_name(Emitter *emitter, const char *bytes, size_t length) {
    Text name = {0};
    text_append(emitter->arena, &name, "moss.string.");
    for (size_t i = 0; i < length && i < MAX_NAMED_BYTES; i++) {
        bool is_plain = isalnum((unsigned char)bytes[i]);
        text_append_bytes(emitter->arena, &name, is_plain ? &bytes[i] : "_", 1);
    }
    return text_string(&name);
}

// Whether `size` more bytes are within the limit. Once some are not, none are, and the module is
// only finished so that the error can be reported.
static bool has_room_for(Emitter *emitter, uint64_t size) {
    if (emitter->constant_data_size + size <= CONSTANT_DATA_LIMIT) return true;
    if (emitter->constant_data_size <= CONSTANT_DATA_LIMIT)
        emitter->oversized_use = emitter->frame.span;
    emitter->constant_data_size = (uint64_t)CONSTANT_DATA_LIMIT + 1;
    return false;
}

LLVMValueRef constant_bytes(Emitter *emitter, const char *bytes, size_t length) {
    // A string that is stored already takes no more room, and one past the limit never is.
    if (!has_room_for(emitter, length > CONSTANT_DATA_LIMIT ? length : 0))
        return emit_null(emitter);
    Name key = name_intern(emitter->arena, &emitter->keys, bytes, length);
    LLVMValueRef global = map_get(&emitter->strings, key);
    if (!global) {
        if (!has_room_for(emitter, length)) return emit_null(emitter);
        emitter->constant_data_size += length;
        LLVMValueRef contents = LLVMConstStringInContext2(emitter->llvm, bytes, length, false);
        global = emitter_add_data(emitter, string_name(emitter, bytes, length), contents, 1);
        map_set(emitter->arena, &emitter->strings, key, global);
    }
    return global;
}

// An array that a map is about to fill has no items yet, and is all zeros.
static void write_items(Image *image, uint64_t offset, const Layout *item, const Constant *list) {
    uint64_t stride = layout_stride(item);
    if (item->shape != SHAPE_SCALAR || list->count <= MAX_PIECES) {
        for (size_t i = 0; i < list->count; i++) {
            write_value(image, offset + (i * stride), list->items[i]);
        }
        return;
    }
    LLVMValueRef *scalars = ARENA_ARRAY(image->emitter->arena, LLVMValueRef, list->count);
    for (size_t i = 0; i < list->count; i++) {
        scalars[i] = scalar_constant(image->emitter, list->items[i]);
    }
    write_part(image, offset, list->count * stride,
               LLVMConstArray2(LLVMTypeOf(scalars[0]), scalars, list->count));
}

// Remembers the answer, since to find it by the bytes takes a pass over them.
static LLVMValueRef string_data(Emitter *emitter, const Constant *string) {
    LLVMValueRef data = map_get(&emitter->constant_cells, string);
    if (data) return data;
    data = constant_bytes(emitter, string->string.bytes, string->string.length);
    map_set(emitter->arena, &emitter->constant_cells, string, data);
    return data;
}

static void write_list(Image *image, uint64_t offset, const Layout *layout,
                       const Constant *constant) {
    Emitter *emitter = image->emitter;
    bool is_string = constant->type->kind == TYPE_STR;
    size_t length = is_string ? constant->string.length : constant->count;
    if (length == 0) return;
    ConstantSlice slice = constant_slice_of(emitter, constant);
    LLVMValueRef items =
        is_string ? string_data(emitter, slice.buffer) : cell_of(image, slice.buffer);
    if (slice.first > 0 && !LLVMIsNull(items)) {
        LLVMValueRef skipped =
            emit_size(emitter, slice.first * layout_stride(list_item(emitter, layout)));
        items = LLVMConstInBoundsGEP2(emitter->i8, items, &skipped, 1);
    }
    write_piece(image, offset, layout->pieces[LIST_ITEMS], items);
    write_piece(image, offset, layout->pieces[LIST_LENGTH], emit_i64(emitter, length));
}

static void write_rat(Image *image, uint64_t offset, const Layout *layout,
                      const Constant *constant) {
    _Static_assert(sizeof(long) == sizeof(int64_t), "GMP's long must be a rat's small part");
    mpz_srcptr parts[] = {mpq_numref(constant->ratio), mpq_denref(constant->ratio)};
    if (!mpz_fits_slong_p(parts[RAT_NUMERATOR]) || !mpz_fits_slong_p(parts[RAT_DENOMINATOR])) {
        write_piece(image, offset, (Piece){.scalar = SCALAR_POINTER}, cell_of(image, constant));
        return;
    }
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        write_piece(image, offset, layout->pieces[i],
                    emit_i64(image->emitter, (uint64_t)mpz_get_si(parts[i])));
    }
}

static void write_closure(Image *image, uint64_t offset, const Layout *layout,
                          const Constant *constant) {
    write_piece(image, offset, layout->pieces[CLOSURE_CODE],
                closure_code(image->emitter, constant->function));
    if (!closure_environment(image->emitter, constant->function)) return;
    write_piece(image, offset, layout->pieces[CLOSURE_ENVIRONMENT], cell_of(image, constant));
}

static void write_union(Image *image, uint64_t offset, const Layout *layout,
                        const Constant *constant) {
    Emitter *emitter = image->emitter;
    uint32_t code = layout_member_code(layout, constant->member->type);
    write_value(image, offset, constant->member);
    if (layout->shape == SHAPE_TAGGED) {
        LLVMTypeRef tag_type = emitter_scalar_type(emitter, layout->tag.scalar);
        write_piece(image, offset, layout->tag, LLVMConstInt(tag_type, code, false));
    } else if (code < FIRST_BOX_KIND) {
        write_piece(image, offset, layout->pieces[0], union_immediate(emitter, code));
    }
}

static void write_value(Image *image, uint64_t offset, const Constant *constant) {
    Emitter *emitter = image->emitter;
    const Layout *layout = emitter_layout(emitter, constant->type);
    if (layout->size == 0 || emitter->layouts.oversized) return;
    switch (layout->shape) {
    case SHAPE_SCALAR:
        write_piece(image, offset, layout->pieces[0], scalar_constant(emitter, constant));
        break;
    case SHAPE_RAT: write_rat(image, offset, layout, constant); break;
    case SHAPE_LIST: write_list(image, offset, layout, constant); break;
    case SHAPE_ARRAY: write_items(image, offset, list_item(emitter, layout), constant); break;
    case SHAPE_CLOSURE: write_closure(image, offset, layout, constant); break;
    case SHAPE_FIELDS:
        write_fields(image, offset, layout_fields(&emitter->layouts, layout->type), constant);
        break;
    case SHAPE_BOX: write_piece(image, offset, layout->pieces[0], cell_of(image, constant)); break;
    case SHAPE_TAGGED:
    case SHAPE_WORD: write_union(image, offset, layout, constant); break;
    }
}

static uint64_t write_limbs(Image *image, uint64_t offset, mpz_srcptr number) {
    _Static_assert(sizeof(mp_limb_t) == sizeof(uint64_t), "GMP's limbs must be the runtime's");
    Emitter *emitter = image->emitter;
    size_t count = mpz_size(number);
    LLVMValueRef *limbs = ARENA_ARRAY(emitter->arena, LLVMValueRef, count);
    for (size_t i = 0; i < count; i++) limbs[i] = emit_i64(emitter, mpz_limbs_read(number)[i]);
    write_part(image, offset, count * sizeof(uint64_t),
               LLVMConstArray2(emitter->i64, limbs, count));
    return offset + (count * sizeof(uint64_t));
}

// The next four functions write what a constant points at, and return its size.
static uint64_t write_big_rat(Image *image, mpq_srcptr ratio) {
    Piece size = {.scalar = SCALAR_I32};
    int32_t numerator_size = mpq_sgn(ratio) * (int32_t)mpz_size(mpq_numref(ratio));
    write_piece(image, offsetof(MossBigRat, numerator_size), size,
                emit_i32(image->emitter, (uint32_t)numerator_size));
    size_t denominator_size = ratio_is_whole(ratio) ? 0 : mpz_size(mpq_denref(ratio));
    write_piece(image, offsetof(MossBigRat, denominator_size), size,
                emit_i32(image->emitter, (uint32_t)denominator_size));
    uint64_t middle = write_limbs(image, offsetof(MossBigRat, limbs), mpq_numref(ratio));
    return denominator_size == 0 ? middle : write_limbs(image, middle, mpq_denref(ratio));
}

static uint64_t write_buffer(Image *image, const Layout *item, const Constant *list) {
    uint64_t stride = layout_stride(item);
    if (!has_room_for(image->emitter, list->count * stride)) return 0;
    write_items(image, 0, item, list);
    return list->count * stride;
}

static uint64_t write_cell_fields(Image *image, uint32_t kind, const Fields *fields,
                                  const Constant *constant) {
    write_piece(image, 0, cell_kind_piece, cell_kind_constant(image->emitter, kind));
    write_fields(image, 0, fields, constant);
    return fields->size;
}

static uint64_t write_cell(Image *image, const Constant *constant) {
    Emitter *emitter = image->emitter;
    const Layout *layout = emitter_layout(emitter, constant->type);
    switch (layout->shape) {
    case SHAPE_RAT: return write_big_rat(image, constant->ratio);
    case SHAPE_LIST: return write_buffer(image, list_item(emitter, layout), constant);
    case SHAPE_CLOSURE:
        return write_cell_fields(image, 0, closure_environment(emitter, constant->function),
                                 constant);
    default:
        return write_cell_fields(image, layout->kind,
                                 layout_fields(&emitter->layouts, layout->type), constant);
    }
}

static void pad(Emitter *emitter, LlvmValueList *contents, uint64_t size) {
    if (size == 0) return;
    VECTOR_PUSH(emitter->arena, contents, LLVMConstNull(LLVMArrayType2(emitter->i8, size)));
}

static LLVMValueRef image_to_data(const Image *image, const Type *type, uint64_t size) {
    Emitter *emitter = image->emitter;
    LlvmValueList contents = {0};
    uint64_t written = 0;
    for (uint32_t i = 0; i < image->parts.count; i++) {
        Part part = image->parts.items[i];
        pad(emitter, &contents, part.offset - written);
        VECTOR_PUSH(emitter->arena, &contents, part.contents);
        written = part.offset + part.size;
    }
    pad(emitter, &contents, size - written);
    LLVMValueRef whole =
        contents.count == 1
            ? contents.items[0]
            : LLVMConstStructInContext(emitter->llvm, contents.items, contents.count, true);
    return emitter_add_data(emitter, emitter_name_for_type(emitter, "moss.constant", type), whole,
                            MOSS_HEAP_GRAIN);
}

// A cell that turns out to need others stays on the stack below them, and is written again later.
static void make_missing_cells(Emitter *emitter, ConstantList *stack) {
    Image image = {.emitter = emitter, .missing = stack};
    while (stack->count > 0) {
        const Constant *constant = VECTOR_LAST(stack);
        uint32_t height = stack->count;
        if (!map_get(&emitter->constant_cells, constant)) {
            image.parts.count = 0;
            uint64_t size = write_cell(&image, constant);
            if (stack->count > height) continue;
            if (constant->type->kind == TYPE_LIST) emitter->constant_data_size += size;
            map_set(emitter->arena, &emitter->constant_cells, constant,
                    image_to_data(&image, constant->type, size));
        }
        stack->count--;
    }
}

// Fails if a part is not exactly one of the pieces, as can happen in a union's payload.
static bool image_to_pieces(const Image *image, Value *value) {
    const Layout *layout = value->layout;
    uint32_t next = 0;
    for (uint32_t i = 0; i < layout->piece_count; i++) {
        LLVMTypeRef type = emitter_scalar_type(image->emitter, layout->pieces[i].scalar);
        const Part *part = next < image->parts.count ? &image->parts.items[next] : NULL;
        bool fits =
            part && part->offset == layout->pieces[i].offset && LLVMTypeOf(part->contents) == type;
        value->pieces[i] = fits ? part->contents : LLVMConstNull(type);
        next += fits;
    }
    return next == image->parts.count;
}

static Image image_of(Emitter *emitter, const Constant *constant) {
    ConstantList missing = {0};
    Image image = {.emitter = emitter, .missing = &missing};
    do {
        make_missing_cells(emitter, &missing);
        image.parts.count = 0;
        write_value(&image, 0, constant);
    } while (missing.count > 0);
    image.missing = NULL;
    return image;
}

Address constant_address(Emitter *emitter, const Constant *constant) {
    LLVMValueRef data = map_get(&emitter->constant_values, constant);
    if (!data) {
        Image image = image_of(emitter, constant);
        data = image_to_data(&image, constant->type, emitter_layout(emitter, constant->type)->size);
        map_set(emitter->arena, &emitter->constant_values, constant, data);
    }
    return address_of(data);
}

Value constant_value(Emitter *emitter, const Constant *constant) {
    const Layout *layout = emitter_layout(emitter, constant->type);
    if (layout->shape == SHAPE_SCALAR) {
        return value_of_scalar(layout, scalar_constant(emitter, constant));
    }
    if (!layout->is_large && !map_get(&emitter->constant_values, constant)) {
        Image image = image_of(emitter, constant);
        Value value = {.layout = layout};
        if (image_to_pieces(&image, &value)) return value;
    }
    return value_load(emitter, layout, constant_address(emitter, constant));
}
