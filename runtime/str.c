// Compares, searches and hashes strings, and converts them to and from C's.
#include "runtime/list.h"
#include "runtime/shared/shared.h"

static int compare_bytes(const MossList *left, const MossList *right, int64_t length) {
    return length == 0 ? 0 : __builtin_memcmp(left->items, right->items, (size_t)length);
}

uint8_t moss_rt_str_equal(const MossList *left, const MossList *right) {
    return left->length == right->length && compare_bytes(left, right, left->length) == 0;
}

int32_t moss_rt_str_compare(const MossList *left, const MossList *right) {
    int64_t shorter = left->length < right->length ? left->length : right->length;
    int64_t order = compare_bytes(left, right, shorter);
    if (order == 0) order = left->length - right->length;
    return (order > 0) - (order < 0);
}

int64_t moss_rt_str_find_byte(const MossList *text, uint8_t byte, int64_t start) {
    if (start < 0) start = 0;
    if (start >= text->length) return -1;
    const char *found = __builtin_memchr(text->items + start, byte, (size_t)(text->length - start));
    return found == NULL ? -1 : found - text->items;
}

uint64_t moss_rt_str_hash(uint64_t state, const MossList *text) {
    return moss_rt_hash_bytes(state, text->items, (size_t)text->length);
}

void moss_str_new(MossList *result, const char *bytes, size_t length) {
    *result = (MossList){0};
    if (length == 0) return;
    moss_rt_list_new(result, (int64_t)length, &moss_byte_type);
    __builtin_memcpy(result->items, bytes, length);
    result->length = (int64_t)length;
}

void moss_rt_c_string(MossList *result, const MossList *text) {
    moss_rt_list_new(result, text->length + 1, &moss_byte_type);
    moss_rt_list_append(result, text, &moss_byte_type);
    result->items[result->length++] = '\0';
}

void moss_rt_from_c_string(MossList *result, const char *text) {
    moss_str_new(result, text, text == NULL ? 0 : __builtin_strlen(text));
}
