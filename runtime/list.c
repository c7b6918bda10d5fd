// Makes, copies and grows the buffers behind lists.
#include "runtime/list.h"

#include "runtime/heap/heap.h"
#include "runtime/services.h"

// This, or two items, is added to each doubling, so that short lists skip the smallest steps.
enum { GROWTH_BONUS = 16 };

const MossItemType moss_byte_type = {.size = 1};

static int64_t copied_items;

static char *buffer_start(MossBuffer *buffer) {
    return (char *)(buffer + 1);
}

static size_t buffer_size(const MossBuffer *buffer) {
    return (size_t)(buffer->limit - (const char *)buffer);
}

static size_t buffer_size_for(size_t capacity) {
    return heap_round_up(sizeof(MossBuffer) + heap_size_of(capacity, 1), MOSS_HEAP_GRAIN);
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

static void give_new_buffer(MossList *list, size_t capacity, size_t used) {
    size_t size = buffer_size_for(capacity);
    MossBuffer *buffer = moss_rt_allocate(size);
    buffer->cell = (MossCell){.count = 1};
    settle(list, buffer, size, used);
}

static void copy_items(char *to, const char *from, size_t size, const MossItemType *type) {
    if (size == 0) return;
    __builtin_memcpy(to, from, size);
    if (type->retain != NULL) type->retain(to, to + size);
}

static void release_items(char *first, char *end, const MossItemType *type) {
    if (type->release != NULL && first < end) type->release(first, end);
}

static void buffer_release(MossBuffer *buffer, const MossItemType *type) {
    if (moss_program.debug_heap) moss_program.debug_heap->check_cell(&buffer->cell);
    if (buffer->cell.count > 1) {
        buffer->cell.count--;
    } else if (buffer->cell.count == 1) {
        release_items(buffer_start(buffer), buffer->end, type);
        moss_rt_free(buffer, buffer_size(buffer));
    }
}

static void move_to_own_buffer(MossList *list, size_t capacity, const MossItemType *type) {
    MossList old = *list;
    size_t used = list_bytes(list, type);
    give_new_buffer(list, capacity, used);
    copy_items(list->items, old.items, used, type);
    if (old.owner == NULL) return;
    if (old.owner->cell.count != 0) copied_items += old.length;
    buffer_release(old.owner, type);
}

// Slides the list to the start of its buffer, and grows that unless it would be half empty. The
// new size follows the list and not the buffer, so a queue stays in constant memory.
static void make_room(MossList *list, size_t needed, const MossItemType *type) {
    MossBuffer *buffer = list->owner;
    size_t used = list_bytes(list, type);
    if (list->items != buffer_start(buffer)) {
        release_items(buffer_start(buffer), list->items, type);
        __builtin_memmove(buffer_start(buffer), list->items, used);
    }
    size_t doubled = (2 * used) + (type->size > GROWTH_BONUS / 2 ? 2 * type->size : GROWTH_BONUS);
    size_t wanted = buffer_size_for(needed > doubled ? needed : doubled);
    size_t size = buffer_size(buffer);
    if (wanted > size) {
        buffer = moss_heap_grow(buffer, size, wanted, sizeof(MossBuffer) + used);
        size = wanted;
    }
    settle(list, buffer, size, used);
}

void moss_rt_list_new(MossList *list, int64_t capacity, const MossItemType *type) {
    give_new_buffer(list, heap_size_of((uint64_t)capacity, type->size), 0);
    list->length = 0;
}

void moss_rt_list_unshare(MossList *list, const MossItemType *type) {
    if (!list_is_unique(list)) move_to_own_buffer(list, list_bytes(list, type), type);
}

void moss_rt_list_reserve(MossList *list, int64_t extra, const MossItemType *type) {
    size_t used = list_bytes(list, type);
    size_t needed = used + heap_size_of((uint64_t)extra, type->size);
    if (!list_is_unique(list)) {
        move_to_own_buffer(list, needed > GROWTH_BONUS ? needed : GROWTH_BONUS, type);
        return;
    }
    MossBuffer *buffer = list->owner;
    release_items(list->items + used, buffer->end, type);
    buffer->end = list->items + used;
    if (needed > (size_t)(buffer->limit - list->items)) make_room(list, needed, type);
}

// Copies `count` items from `from` into room that has been reserved.
static void push_copies(MossList *list, const char *from, int64_t count, const MossItemType *type) {
    char *end = list->items + list_bytes(list, type);
    size_t size = (size_t)count * type->size;
    list->length += count;
    list->owner->end = end + size;
    copy_items(end, from, size, type);
}

// `other` is borrowed from a buffer that only `list` holds, and reserving may move or free that.
static void append_from_own_buffer(MossList *list, MossList other, const MossItemType *type) {
    ptrdiff_t offset = other.items - list->items;
    if (offset >= 0 && (size_t)offset + list_bytes(&other, type) <= list_bytes(list, type)) {
        moss_rt_list_reserve(list, other.length, type);
        push_copies(list, list->items + offset, other.length, type);
        return;
    }
    other.owner->cell.count++;
    moss_rt_list_reserve(list, other.length, type);
    push_copies(list, other.items, other.length, type);
    buffer_release(other.owner, type);
}

// Whether items that hold no counts can simply be written after the list.
static bool has_plain_room(const MossList *list, size_t size, const MossItemType *type) {
    return type->release == NULL && list_is_unique(list) &&
           size <= (size_t)(list->owner->limit - list->items) - list_bytes(list, type);
}

void moss_rt_list_append(MossList *list, const MossList *other, const MossItemType *type) {
    MossList source = *other; // It may be one of the items, which are about to move.
    if (source.length == 0) return;
    if (source.owner != list->owner && has_plain_room(list, list_bytes(&source, type), type)) {
        push_copies(list, source.items, source.length, type);
        return;
    }
    if (source.owner == list->owner && list_is_unique(list)) {
        append_from_own_buffer(list, source, type);
        return;
    }
    moss_rt_list_reserve(list, source.length, type);
    push_copies(list, source.items, source.length, type);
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
