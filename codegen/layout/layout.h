// Where the bytes of each type go on the target. Nothing here needs LLVM. Whatever the type, a
// value whose bytes are all zero can be retained and released, and neither does anything.
#ifndef MOSS_CODEGEN_LAYOUT_LAYOUT_H
#define MOSS_CODEGEN_LAYOUT_LAYOUT_H

#include "sema/types/type.h"

// What one load or store moves. Two different scalars never share memory, except in a union.
typedef enum {
    SCALAR_I8,
    SCALAR_I16,
    SCALAR_I32,
    SCALAR_I64,
    SCALAR_F32,
    SCALAR_F64,
    SCALAR_POINTER,
    SCALAR_ITEMS, // The three words of a MossList: items, owner and length.
    SCALAR_OWNER,
    SCALAR_LENGTH,
    SCALAR_REFCOUNT, // The two words of a MossCell: refcount and kind.
    SCALAR_KIND,
    SCALAR_BOUND,     // A MossBuffer's `end` or `limit`.
    SCALAR_FREE_LIST, // The head of a free list, or a link in it.
    SCALAR_TOTAL,
} Scalar;

typedef struct {
    uint32_t offset;
    Scalar scalar;
    bool may_alias; // The piece lies in a union's payload, so other scalars may share its bytes.
} Piece;

typedef enum {
    SHAPE_SCALAR,  // An integer, a float, an enum or a pointer.
    SHAPE_RAT,     // A MossRat.
    SHAPE_LIST,    // A MossList.
    SHAPE_ARRAY,   // The items of a small `[N]T`, in line.
    SHAPE_CLOSURE, // Code, and an environment or NULL.
    SHAPE_FIELDS,  // A tuple, a record or unit, in line.
    SHAPE_BOX,     // A pointer to a MossCell that the fields follow.
    SHAPE_TAGGED,  // A union: its payload, then a tag.
    SHAPE_WORD,    // A union that is either a small integer or a box.
} Shape;

// The pieces of the built-in shapes.
enum { RAT_NUMERATOR, RAT_DENOMINATOR };
enum { LIST_ITEMS, LIST_OWNER, LIST_LENGTH };
enum { CLOSURE_CODE, CLOSURE_ENVIRONMENT };

enum {
    MAX_PIECES = 8,
    CELL_SIZE = 8,
    // The kinds of boxes start here, and so do their addresses. Immediates lie below.
    FIRST_BOX_KIND = 256,
};

typedef struct Layout Layout;

typedef struct {
    const Layout *layout;
    uint32_t offset;
} Field;

typedef struct {
    Field *items;    // As declared.
    uint32_t *order; // Their indexes, by rising offset.
    uint32_t count;
    uint32_t size; // On the heap this counts the header, and is what the allocator is asked for.
    uint32_t alignment;
} Fields;

struct Layout {
    Type *type;
    Shape shape;
    uint32_t size;
    uint32_t alignment;
    uint32_t cell_count; // How many parts of a value may point at a cell.

    bool is_large; // Has too many pieces to list, and moves through memory.
    uint32_t piece_count;
    Piece pieces[MAX_PIECES];

    uint32_t kind; // Of a box.

    // Of a union. A member's code is its tag, its immediate, or the kind of its box.
    uint32_t *codes;
    uint32_t immediate_count;
    Piece tag;
};

// A zeroed LayoutTable needs only its first two fields set.
typedef struct {
    Arena *arena;
    uint32_t pointer_size;
    Map layouts;
    Map fields;
    uint32_t box_count;
    Type *oversized; // The first type to pass VALUE_SIZE_LIMIT. Its layout is not to be trusted.
} LayoutTable;

const Layout *layout_of(LayoutTable *table, Type *type);

// Of a tuple or record. A box's offsets count from its cell.
const Fields *layout_fields(LayoutTable *table, Type *aggregate);

// A closure's environment is a cell, its destructor, and then the captures.
Fields layout_environment(LayoutTable *table, TypeList captures);

// The distance between the items of a list.
uint32_t layout_stride(const Layout *item);

uint32_t layout_member_code(const Layout *union_layout, const Type *member);
uint32_t scalar_size(const LayoutTable *table, Scalar scalar);

#endif
