// Makes, copies and grows the buffers behind lists.
#include "runtime/list.h"

#include "runtime/heap/heap.h"
#include "runtime/services.h"

// This, or two items, is added to each doubling, so that short lists skip the smallest steps.
enum { GROWTH_BONUS = 16 };

// Saving registers is much of the cost of these calls, so the common paths are flattened, and the
// others are kept out of them.
#define ALWAYS_INLINE __attribute__((always_inline)) static inline

const MossItemType moss_byte_type = {.size = 1};

static int64_t copied_items;

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static char *buffer_start(MossBuffer *buffer) {
    return (char *)(buffer + 1);
}

static size_t buffer_size(const MossBuffer *buffer) {
    return (size_t)(buffer->limit - (const char *)buffer);
}

static size_t list_bytes(const MossList *list, const MossItemType *type) {
    return (size_t)list->length * type->size;
}

// Points the list at the start of a buffer, whose first `used` bytes are its items.
static void settle(MossList *list, MossBuffer *buffer, size_t size, size_t used) {
    list->owner = buffer;
    list->items = buffer_start(buffer);
    buffer->end = list->items + used;
    buffer->limit = (char *)buffer + size;
}

static size_t buffer_size_for(size_t capacity) {
    return heap_round_up(sizeof(MossBuffer) + heap_size_of(capacity, 1), MOSS_HEAP_GRAIN);
}

// A small buffer fills its size class, since that room costs nothing.
ALWAYS_INLINE void give_new_buffer(MossList *list, size_t capacity, size_t used) {
    bool is_small = capacity <= MOSS_SMALL_LIMIT - sizeof(MossBuffer);
    size_t size =
        is_small ? moss_size_class(sizeof(MossBuffer) + capacity) : buffer_size_for(capacity);
    MossBuffer *buffer =
        is_small && !moss_program.debug_heap ? heap_take_small(size) : moss_rt_allocate(size);
    buffer->cell = (MossCell){.count = 1};
    settle(list, buffer, size, used);
}

static void retain_items(char *first, char *end, const MossItemType *type) {
    if (type->retain != NULL && first < end) type->retain(first, end);
}

static void release_items(char *first, char *end, const MossItemType *type) {
    if (type->release != NULL && first < end) type->release(first, end);
}

// Moves the list to a new buffer. The items are copied if others hold the old one, and otherwise
// taken from it, in which case nothing before or after them may still be alive.
ALWAYS_INLINE void move_to_new_buffer(MossList *list, size_t used, size_t capacity,
                                      const MossItemType *type) {
    MossBuffer *old = list->owner;
    char *items = list->items;
    give_new_buffer(list, capacity, used);
    if (used > 0) __builtin_memcpy(list->items, items, used);
    if (old != NULL && old->cell.count == 1) {
        moss_rt_free(old, buffer_size(old));
        return;
    }
    retain_items(list->items, list->items + used, type);
    if (old == NULL) return;
    if (moss_program.debug_heap) moss_program.debug_heap->check_cell(&old->cell);
    if (old->cell.count != 0) copied_items += list->length;
    if (old->cell.count > 1) old->cell.count--;
}

// Slides a unique list to the start of its buffer, and grows that if it has less than `capacity`.
__attribute__((noinline, minsize)) static void keep_buffer(MossList *list, size_t used,
                                                           size_t capacity) {
    MossBuffer *buffer = list->owner;
    char *start = buffer_start(buffer);
    if (list->items != start) __builtin_memmove(start, list->items, used);
    size_t wanted = buffer_size_for(capacity);
    size_t size = buffer_size(buffer);
    if (wanted > size) {
        buffer = moss_block_grow(buffer, wanted, sizeof(MossBuffer) + used);
        size = wanted;
    }
    settle(list, buffer, size, used);
}

// Leaves room for `extra` bytes after the list. A full buffer grows unless sliding the list would
// leave it half empty. The new size follows the list, so a queue stays in constant memory.
__attribute__((noinline)) static void make_room(MossList *list, size_t extra,
                                                const MossItemType *type) {
    size_t used = list_bytes(list, type);
    size_t needed = used + extra;
    size_t capacity = larger(needed, GROWTH_BONUS);
    if (list_is_unique(list)) {
        MossBuffer *buffer = list->owner;
        release_items(list->items + used, buffer->end, type);
        buffer->end = list->items + used;
        if (needed <= (size_t)(buffer->limit - list->items)) return;

        release_items(buffer_start(buffer), list->items, type);
        capacity = larger(needed, (2 * used) + larger(2 * type->size, GROWTH_BONUS));
        bool can_grow = buffer_size(buffer) > MOSS_SMALL_LIMIT && !moss_program.debug_heap;
        if (can_grow || capacity <= buffer_size(buffer) - sizeof(MossBuffer)) {
            keep_buffer(list, used, capacity);
            return;
        }
    }
    move_to_new_buffer(list, used, capacity, type);
}

MossBuffer *moss_rt_buffer_new(int64_t capacity, size_t item_size) {
    MossList list;
    give_new_buffer(&list, larger(heap_size_of((uint64_t)capacity, item_size), GROWTH_BONUS), 0);
    return list.owner;
}

void moss_rt_list_new(MossList *list, int64_t capacity, const MossItemType *type) {
    list->length = 0;
    give_new_buffer(list, heap_size_of((uint64_t)capacity, type->size), 0);
}

void moss_rt_list_unshare(MossList *list, const MossItemType *type) {
    size_t used = list_bytes(list, type);
    if (!list_is_unique(list)) move_to_new_buffer(list, used, used, type);
}

void moss_rt_list_reserve(MossList *list, int64_t extra, const MossItemType *type) {
    size_t size = heap_size_of((uint64_t)extra, type->size);
    if (list->owner == NULL && list->length == 0) {
        give_new_buffer(list, larger(size, GROWTH_BONUS), 0);
    } else {
        make_room(list, size, type);
    }
}

// The items to add may lie in a buffer that only `list` holds, which making room may move or free.
// Those inside the list move with it. For any others, the buffer is held until they are copied.
// `other` itself is read first, as it may be one of the items.
__attribute__((noinline)) static void append_with_care(MossList *list, const MossList *other,
                                                       const MossItemType *type) {
    const char *from = other->items;
    int64_t count = other->length;
    size_t size = list_bytes(other, type);
    size_t used = list_bytes(list, type);
    size_t offset = (uintptr_t)from - (uintptr_t)list->items;
    MossBuffer *held = other->owner == list->owner && list_is_unique(list) ? list->owner : NULL;
    bool is_inside = held != NULL && offset <= used && size <= used - offset;
    if (is_inside) held = NULL;
    if (held != NULL) held->cell.count++;

    make_room(list, size, type);
    char *end = list->items + used;
    list->length += count;
    list->owner->end = end + size;
    __builtin_memcpy(end, is_inside ? list->items + offset : from, size);
    retain_items(end, end + size, type);
    if (held == NULL) return;
    release_items(buffer_start(held), held->end, type);
    moss_rt_free(held, buffer_size(held));
}

void moss_rt_list_append(MossList *list, const MossList *other, const MossItemType *type) {
    if (other->length == 0) return;
    if (type->release == NULL && list_is_unique(list) && other->owner != list->owner) {
        char *end = list->items + list_bytes(list, type);
        size_t size = list_bytes(other, type);
        if (size <= (size_t)(list->owner->limit - end)) {
            list->length += other->length;
            __builtin_memcpy(end, other->items, size);
            return;
        }
    }
    append_with_care(list, other, type);
}

static void buffer_release(MossBuffer *buffer, const MossItemType *type) {
    if (buffer->cell.count > 1) {
        buffer->cell.count--;
    } else if (buffer->cell.count == 1) {
        release_items(buffer_start(buffer), buffer->end, type);
        moss_rt_free(buffer, buffer_size(buffer));
    }
}

void moss_rt_list_append_last(MossList *list, const MossList *other, const MossItemType *type) {
    MossBuffer *owner = other->owner;
    if (owner != NULL && moss_program.debug_heap) moss_program.debug_heap->check_cell(&owner->cell);
    bool is_own_slice = owner != NULL && owner == list->owner;
    if (is_own_slice) buffer_release(owner, type);
    moss_rt_list_append(list, other, type);
    if (owner != NULL && !is_own_slice) buffer_release(owner, type);
}

static void clear_items(char *first, char *end, const MossItemType *type) {
    release_items(first, end, type);
    __builtin_memset(first, 0, (size_t)(end - first));
}

void moss_rt_list_trim(const MossList *list, const MossList *kept, const MossItemType *type) {
    if (type->release == NULL || !list_is_unique(list)) return;
    char *list_end = list->items + list_bytes(list, type);
    char *kept_end = kept->items + list_bytes(kept, type);
    clear_items(list->items, kept->items, type);
    clear_items(kept_end, list_end, type);
    if (list->owner->end == list_end) list->owner->end = kept_end;
}

int64_t moss_rt_copied_items(void) {
    return copied_items;
}
