// What generated code and the runtime agree on: data layouts, and the calls between them.
//
// Numbers go by value. Any other argument goes by pointer and is borrowed, unless the function is
// said to change it. Any other result is written through a first pointer, and the caller owns it.
// A value whose bytes are all zero can always be released, and doing so does nothing.
#ifndef MOSS_RUNTIME_ABI_H
#define MOSS_RUNTIME_ABI_H

#include <stddef.h>
#include <stdint.h>

// The start of every counted allocation. A count above zero is the number of holders. Zero marks a
// constant in read-only data. Negative counts are never changed either: they are kept for values
// shared between threads, and a count that overflows lands there.
typedef struct {
    int32_t count;
    uint16_t kind;           // Tells boxed types apart in a union that is a single pointer.
    uint8_t small_fields[2]; // A box may keep a flag or an enum here.
} MossCell;

// Holds the items of lists or strings; they follow the header.
typedef struct {
    MossCell cell;
    char *end;   // Counted items up to here are alive or zero. Unused for other items.
    char *limit; // The end of the allocation, so `limit - (char *)buffer` is its size.
} MossBuffer;

// A list or a string: a window on a buffer. Constants and some empty lists have no owner.
// Nor has a view of an array, which may lie on the stack: the runtime never keeps a borrowed
// window.
typedef struct {
    char *items;
    MossBuffer *owner;
    int64_t length;
} MossList;

// Describes a list's items. The functions are NULL for items that hold no count.
typedef struct {
    size_t size; // At least 1.
    void (*retain)(char *first, char *end);
    void (*release)(char *first, char *end);
} MossItemType;

// A ratio whose parts do not both fit an int64_t. The limbs of the numerator come first, then
// those of the denominator, each lowest first and with no zero on top.
typedef struct {
    MossCell cell;
    int32_t numerator_size;   // Negative for a negative number.
    int32_t denominator_size; // Zero for a whole number.
    uint64_t capacity;        // How many limbs there is room for. Unused in a constant.
    uint64_t limbs[];
} MossBigRat;

// Always in lowest terms, and small whenever both parts fit an int64_t.
typedef struct {
    union {
        int64_t numerator;
        MossBigRat *big;
    };
    int64_t denominator; // Positive, or zero when `big` holds the value.
} MossRat;

// A source position: an index into MossProgram's files, a line and a column.
typedef uint64_t MossSite;
enum { MOSS_SITE_COLUMN_BITS = 22, MOSS_SITE_LINE_BITS = 24 };

typedef struct MossHeapChecks MossHeapChecks;

typedef struct MossBacktrace MossBacktrace; // See shared/call_table.h.

// Generated code defines this, and the runtime's entry point runs it.
typedef struct {
    MossSite main_site; // Blamed for panics that have no position of their own.
    int32_t (*main)(void);
    const char *const *files;
    const MossHeapChecks *debug_heap; // NULL, unless built with --debug-heap.
    const MossBacktrace *backtrace;   // NULL, unless built with -g, or to be run at once.
} MossProgram;

// While a library's function runs, this holds that library's description.
extern MossProgram moss_program;

// A library's exports run between these two; `outer` is theirs to use. A result goes to C as a
// copy from malloc with a NUL after it, and its length goes to `length` unless that is NULL.
void moss_rt_library_enter(const MossProgram *library, MossProgram *outer);
void moss_rt_library_leave(const MossProgram *outer);
void *moss_rt_library_copy(const MossList *list, size_t item_size, size_t *length);

// Ending. Both flush what was written; `finish` is the end of main, and looks for leaks.
_Noreturn void moss_rt_exit(int32_t status);
_Noreturn void moss_rt_finish(int32_t status);

typedef enum {
    MOSS_PANIC_DIVISION_BY_ZERO,
    MOSS_PANIC_OVERFLOW,
    MOSS_PANIC_NEGATIVE_SHIFT,
} MossPanicKind;

// Bits of `unsigned_flags`, which say that a number is a u64.
enum { MOSS_FIRST_IS_UNSIGNED = 1, MOSS_SECOND_IS_UNSIGNED = 2 };

_Noreturn void moss_rt_panic(const MossList *message, MossSite site);
_Noreturn void moss_rt_panic_arithmetic(uint32_t kind, MossSite site);
_Noreturn void moss_rt_panic_index(int64_t index, int64_t length, uint32_t unsigned_flags,
                                   MossSite site);
_Noreturn void moss_rt_panic_slice(int64_t low, int64_t high, uint32_t is_inclusive, int64_t length,
                                   uint32_t unsigned_flags, MossSite site);

// The heap. Sizes are multiples of MOSS_HEAP_GRAIN, and a block is freed with the size it was asked
// with. A block in use must not start with MOSS_FREE_MARK, which no MossCell, size or address does.
enum { MOSS_HEAP_GRAIN = 8 };
void *moss_rt_allocate(size_t size);
void moss_rt_free(void *block, size_t size);

// Code built without --debug-heap may allocate and free sizes up to MOSS_SMALL_LIMIT by itself.
// A heap starts with its free lists, which chain blocks through their first word. To allocate, pop
// list number `moss_size_class(size) / MOSS_HEAP_GRAIN`, or call moss_rt_allocate if it is empty.
// To free, write the mark over the block's first 8 bytes and decrement its page's countdown; at
// zero, call moss_rt_page_advance. A page starts at a multiple of its size.
enum { MOSS_SMALL_LIMIT = 1024, MOSS_PAGE_SIZE = 16 << 10 };
enum { MOSS_FREE_LIST_COUNT = (MOSS_SMALL_LIMIT / MOSS_HEAP_GRAIN) + 1 };
#define MOSS_FREE_MARK UINT64_C(0xfffffffff4eef4ee)

typedef struct MossHeap MossHeap;
extern MossHeap moss_rt_heap;

typedef struct {
    uint64_t block_header;
    uint32_t countdown;
} MossPage;
void moss_rt_page_advance(MossPage *page);

// Rounds a small size up to its class. Above 64 bytes there are four classes for each doubling.
static inline size_t moss_size_class(size_t size) {
    uint32_t last = (uint32_t)size - 1;
    return (last | (UINT32_MAX >> 3 >> __builtin_clz(last | 63))) + 1;
}

// A program reaches the checking heap only through this table, so one without it links none of it.
struct MossHeapChecks {
    void *(*allocate)(size_t size);
    void (*free)(void *block, size_t size);
    void (*check_cell)(const MossCell *cell);
    void (*check_leaks)(void);
};
extern const MossHeapChecks moss_rt_heap_checks;

// Under --debug-heap, called before each change of a count. Stops the program on a freed cell.
void moss_rt_check_cell(const MossCell *cell);

// Freeing takes constant stack: a destructor that is MOSS_DESTROY_DEPTH deep hands its cell to
// `destroy_deep`, which calls it again at depth 0, at once or when the stack has unwound.
enum { MOSS_DESTROY_DEPTH = 128 };
typedef void (*MossDestructor)(MossCell *cell, uint32_t depth);
void moss_rt_destroy_deep(MossCell *cell, MossDestructor destroy);

// Lists. `new` makes an empty one with room for `capacity` items. The others change `list`:
// `unshare` gives it a buffer of its own; `reserve` also leaves room for `extra` more items right
// after it (and `end` there), growing geometrically; `append` adds copies of `other`'s items;
// `trim` releases what lies in `list` but outside its slice `kept`, if nobody else holds it.
// `append_last` also releases `other`, which therefore does not make `list` count as shared.
// After `new`, `unshare` and `reserve` the list always has an owner. `other` may alias `list`.
MossBuffer *moss_rt_buffer_new(int64_t capacity, size_t item_size); // As `new`, in a register.
void moss_rt_list_new(MossList *list, int64_t capacity, const MossItemType *type);
void moss_rt_list_unshare(MossList *list, const MossItemType *type);
void moss_rt_list_reserve(MossList *list, int64_t extra, const MossItemType *type);
void moss_rt_list_append(MossList *list, const MossList *other, const MossItemType *type);
void moss_rt_list_append_last(MossList *list, const MossList *other, const MossItemType *type);
void moss_rt_list_trim(const MossList *list, const MossList *kept, const MossItemType *type);

// Strings. Comparisons give -1, 0 or 1. `find_byte` gives -1 if there is none from `start` on.
uint8_t moss_rt_str_equal(const MossList *left, const MossList *right);
int32_t moss_rt_str_compare(const MossList *left, const MossList *right);
int64_t moss_rt_str_find_byte(const MossList *text, uint8_t byte, int64_t start);
uint64_t moss_rt_str_hash(uint64_t state, const MossList *text);

// Formatting appends to the string `out`. A negative precision asks for the shortest exact form.
// `pad` widens what was written from `start` on to `width` code points; `align` is '<', '>', '^',
// or '=' for zeros after the sign. `truncate` cuts the same stretch to `width` code points.
void moss_rt_format_signed(MossList *out, int64_t value, uint32_t base, int32_t least_digits);
void moss_rt_format_unsigned(MossList *out, uint64_t value, uint32_t base, int32_t least_digits);
void moss_rt_format_f32(MossList *out, float value, int32_t precision);
void moss_rt_format_f64(MossList *out, double value, int32_t precision);
void moss_rt_format_rat(MossList *out, const MossRat *value, int32_t precision);
void moss_rt_format_code_point(MossList *out, uint64_t code_point);
void moss_rt_format_quoted(MossList *out, const MossList *text);
void moss_rt_format_pad(MossList *out, int64_t start, int64_t width, uint8_t align, uint8_t fill);
void moss_rt_format_truncate(MossList *out, int64_t start, int64_t width);

// Bits of `moved`, which say that the caller gives up its count of an operand. The result may then
// be made in that operand's cell.
enum { MOSS_LEFT_IS_MOVED = 1, MOSS_RIGHT_IS_MOVED = 2 };

typedef enum {
    MOSS_ROUND_TOWARD_ZERO,
    MOSS_ROUND_DOWN,
    MOSS_ROUND_UP,
    MOSS_ROUND_TO_NEAREST, // A half goes away from zero.
} MossRounding;

// Ratios. `result` never points at an operand. `quotient` divides and rounds to a whole number.
// `to_bits` truncates toward zero and gives the low 64 bits: of the absolute value if `absolute`,
// else in two's complement. stdlib/rt.ms describes `gcd`, `pow_mod` and `isqrt`.
void moss_rt_rat_add(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved);
void moss_rt_rat_subtract(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved);
void moss_rt_rat_multiply(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved);
void moss_rt_rat_divide(MossRat *result, const MossRat *left, const MossRat *right, uint32_t moved,
                        MossSite site);
void moss_rt_rat_remainder(MossRat *result, const MossRat *left, const MossRat *right,
                           uint32_t moved, MossSite site);
void moss_rt_rat_quotient(MossRat *result, const MossRat *left, const MossRat *right,
                          uint32_t moved, MossSite site, uint32_t rounding);
void moss_rt_rat_gcd(MossRat *result, const MossRat *left, const MossRat *right);
void moss_rt_rat_pow_mod(MossRat *result, const MossRat *base, const MossRat *power,
                         const MossRat *modulus);
void moss_rt_rat_isqrt(MossRat *result, const MossRat *value);
void moss_rt_rat_numerator(MossRat *result, const MossRat *value);
void moss_rt_rat_denominator(MossRat *result, const MossRat *value);
void moss_rt_rat_from_u64(MossRat *result, uint64_t value);
void moss_rt_rat_from_f64(MossRat *result, double value, MossSite site);
int32_t moss_rt_rat_compare(const MossRat *left, const MossRat *right);
uint64_t moss_rt_rat_to_bits(const MossRat *value, uint32_t absolute);
float moss_rt_rat_to_f32(const MossRat *value);
double moss_rt_rat_to_f64(const MossRat *value);
uint64_t moss_rt_rat_hash(uint64_t state, const MossRat *value);
void moss_rt_rat_free(MossBigRat *big); // Its count has run out.

// Strings for C. The first gives a copy with a NUL; the second copies C's string, "" for NULL.
void moss_rt_c_string(MossList *result, const MossList *text);
void moss_rt_from_c_string(MossList *result, const char *text);

// Called before each call of a C function, so that its output and ours keep their order.
void moss_rt_before_c(void);

#endif
