// Copies, fills, compares and searches memory. A short run is handled with no loop, as a piece from
// each end; the two may overlap.
#include "runtime/freestanding/libc.h"

#include "runtime/shared/word.h"

#include <stdbool.h>

// C that was written for a target with no C library often brings some of these itself. An alias
// keeps our own function even then, as it should.
#pragma clang diagnostic ignored "-Wignored-attributes"
#pragma weak memcpy
#pragma weak memmove
#pragma weak memset
#pragma weak memcmp
#pragma weak bcmp
#pragma weak memchr
#pragma weak strlen

// Pieces of memory that may sit at any address.
#define UNALIGNED __attribute__((aligned(1), may_alias))
typedef uint32_t Bytes4 UNALIGNED;
typedef uint64_t Bytes8 UNALIGNED;
typedef char Bytes16 __attribute__((vector_size(16))) UNALIGNED;
typedef char Bytes32 __attribute__((vector_size(32))) UNALIGNED;
typedef uint64_t WordPair __attribute__((vector_size(16)));

// From this size on, x86's string instructions make up for their slow start.
enum { STRING_INSTRUCTION_SIZE = 1024 };

#define MOVE_ENDS(Piece, to, from, size)                                                           \
    do {                                                                                           \
        Piece first = *(const Piece *)(from);                                                      \
        Piece last = *(const Piece *)((from) + (size) - sizeof(Piece));                            \
        *(Piece *)(to) = first;                                                                    \
        *(Piece *)((to) + (size) - sizeof(Piece)) = last;                                          \
    } while (0)

static inline void move_up_to_16(char *to, const char *from, size_t size) {
    if (size >= 8) {
        MOVE_ENDS(Bytes8, to, from, size);
    } else if (size >= 4) {
        MOVE_ENDS(Bytes4, to, from, size);
    } else if (size > 0) {
        char middle = from[size / 2];
        MOVE_ENDS(char, to, from, size);
        to[size / 2] = middle;
    }
}

static void move_forward(char *to, const char *from, size_t size) {
#if defined(__x86_64__)
    if (size >= STRING_INSTRUCTION_SIZE && (uintptr_t)from - (uintptr_t)to >= size) {
        __asm__ volatile("rep movsb" : "+D"(to), "+S"(from), "+c"(size) : : "memory");
        return;
    }
#endif
    Bytes32 last = *(const Bytes32 *)(from + size - 32);
    for (size_t at = 0; at < size - 32; at += 32) {
        *(Bytes32 *)(to + at) = *(const Bytes32 *)(from + at);
    }
    *(Bytes32 *)(to + size - 32) = last;
}

static void move_backward(char *to, const char *from, size_t size) {
    Bytes32 first = *(const Bytes32 *)from;
    for (; size > 32; size -= 32) {
        *(Bytes32 *)(to + size - 32) = *(const Bytes32 *)(from + size - 32);
    }
    *(Bytes32 *)to = first;
}

void *memmove(void *target, const void *source, size_t size) {
    char *to = target;
    const char *from = source;
    if (size <= 16) {
        move_up_to_16(to, from, size);
    } else if (size <= 32) {
        MOVE_ENDS(Bytes16, to, from, size);
    } else if (size <= 64) {
        MOVE_ENDS(Bytes32, to, from, size);
    } else if ((uintptr_t)to - (uintptr_t)from >= size) {
        move_forward(to, from, size);
    } else {
        move_backward(to, from, size);
    }
    return target;
}

__attribute__((alias("memmove"))) void *memcpy(void *target, const void *source, size_t size);

static void fill_long(char *to, char byte, size_t size) {
#if defined(__x86_64__)
    if (size >= STRING_INSTRUCTION_SIZE) {
        __asm__ volatile("rep stosb" : "+D"(to), "+c"(size) : "a"(byte) : "memory");
        return;
    }
#endif
    Bytes16 pattern = (Bytes16){0} + byte;
    for (size_t at = 0; at < size - 16; at += 16) *(Bytes16 *)(to + at) = pattern;
    *(Bytes16 *)(to + size - 16) = pattern;
}

void *memset(void *target, int byte, size_t size) {
    char *to = target;
    uint64_t pattern = UINT64_MAX / 0xff * (uint8_t)byte;
    if (size > 16) {
        fill_long(to, (char)byte, size);
    } else if (size >= 8) {
        *(Bytes8 *)to = *(Bytes8 *)(to + size - 8) = pattern;
    } else if (size >= 4) {
        *(Bytes4 *)to = *(Bytes4 *)(to + size - 4) = (uint32_t)pattern;
    } else if (size > 0) {
        to[0] = to[size / 2] = to[size - 1] = (char)byte;
    }
    return target;
}

// Up to eight bytes as a number that orders as they do, among runs of the same size.
static inline uint64_t ordering_key(const char *bytes, size_t size) {
    if (size >= 4) {
        uint64_t last = word_load_half(bytes + size - 4);
        return __builtin_bswap64((last << 32) | word_load_half(bytes));
    }
    if (size == 0) return 0;
    const uint8_t *values = (const uint8_t *)bytes;
    return ((uint64_t)values[0] << 16) | ((uint64_t)values[size / 2] << 8) | values[size - 1];
}

int memcmp(const void *left, const void *right, size_t size) {
    const char *a = left;
    const char *b = right;
    for (; size > 8 && word_load(a) == word_load(b); size -= 8) {
        a += 8;
        b += 8;
    }
    if (size > 8) size = 8;
    uint64_t a_key = ordering_key(a, size);
    uint64_t b_key = ordering_key(b, size);
    return (a_key > b_key) - (a_key < b_key);
}

__attribute__((alias("memcmp"))) int bcmp(const void *left, const void *right, size_t size);

void *memchr(const void *bytes, int byte, size_t size) {
    char *at = (char *)bytes;
    for (; size >= 16; size -= 16, at += 16) {
        WordPair matches = (WordPair)(*(const Bytes16 *)at == (char)byte);
        if ((matches[0] | matches[1]) == 0) continue;
        bool in_second = matches[0] == 0;
        return at + (in_second ? 8 : 0) +
               (__builtin_ctzll(in_second ? matches[1] : matches[0]) / 8);
    }
    for (; size > 0; size--, at++) {
        if (*at == (char)byte) return at;
    }
    return NULL;
}

size_t strlen(const char *text) {
    size_t length = 0;
    while (text[length] != '\0') length++;
    return length;
}
