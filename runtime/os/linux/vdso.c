// Finds functions in the vDSO, the small ELF library that Linux maps into every process. A static
// program has no dynamic linker to do that, so this reads the library's symbol table itself.
#include "runtime/os/linux/linux.h"
#include "runtime/program.h"

#if __STDC_HOSTED__
#include <sys/auxv.h>
#endif

enum { AUXILIARY_VDSO = 33, SEGMENT_LOADED = 1, SEGMENT_DYNAMIC = 2 };
enum { TAG_END = 0, TAG_HASH = 4, TAG_NAMES = 5, TAG_SYMBOLS = 6, TAG_GNU_HASH = 0x6ffffef5 };

// An entry of the auxiliary vector, or of a dynamic segment.
typedef struct {
    uint64_t tag;
    uint64_t value;
} Tagged;

typedef struct {
    char before_segments[32];
    uint64_t segments_offset;
    char before_count[16];
    uint16_t segment_count;
} ElfHeader;

typedef struct {
    uint32_t type;
    uint32_t flags;
    uint64_t offset;
    uint64_t address;
    uint64_t rest[4];
} Segment;

typedef struct {
    uint32_t name;
    uint16_t kind;
    uint16_t section; // Zero if the symbol is not defined here.
    uint64_t address;
    uint64_t size;
} Symbol;

// After the filter come the buckets, each the first symbol of a chain, and then the chains.
typedef struct {
    uint32_t bucket_count;
    uint32_t first_symbol;
    uint32_t filter_size;
    uint32_t filter_shift;
    uint64_t filter[];
} GnuHash;

typedef struct {
    const char *origin; // Where the library's own address zero lies.
    const Tagged *dynamic;
} Library;

static uint64_t find_value(const Tagged *entries, uint64_t tag) {
    while (entries->tag != tag && entries->tag != TAG_END) entries++;
    return entries->tag == tag ? entries->value : 0;
}

static const char *find_image(void) {
#if __STDC_HOSTED__
    return linux_address((long)getauxval(AUXILIARY_VDSO));
#else
    // The kernel puts the auxiliary vector right after the environment's NULL.
    char **end = moss_invocation.environment;
    while (*end != NULL) end++;
    return linux_address((long)find_value((const Tagged *)(end + 1), AUXILIARY_VDSO));
#endif
}

static Library open_library(const char *image) {
    const ElfHeader *header = (const ElfHeader *)image;
    const Segment *segments = (const Segment *)(image + header->segments_offset);
    Library library = {0};
    for (const Segment *each = segments; each < segments + header->segment_count; each++) {
        const char *start = image + each->offset;
        if (each->type == SEGMENT_DYNAMIC) library.dynamic = (const Tagged *)start;
        if (each->type == SEGMENT_LOADED && library.origin == NULL) {
            library.origin = start - each->address;
        }
    }
    return library;
}

static const void *find_table(Library library, uint64_t tag) {
    uint64_t address = find_value(library.dynamic, tag);
    return address == 0 ? NULL : library.origin + address;
}

// Only a hash table tells how many symbols there are, and a kernel may have just one of the two
// kinds. In GNU's, the symbols end with the last chain, whose last word is odd.
static uint32_t count_symbols(Library library) {
    const uint32_t *hash = find_table(library, TAG_HASH);
    const GnuHash *gnu = find_table(library, TAG_GNU_HASH);
    if (gnu == NULL) return hash == NULL ? 0 : hash[1];
    const uint32_t *buckets = (const uint32_t *)(gnu->filter + gnu->filter_size);
    const uint32_t *chains = buckets + gnu->bucket_count;
    uint32_t last = 0;
    for (const uint32_t *bucket = buckets; bucket < chains; bucket++) {
        if (*bucket > last) last = *bucket;
    }
    if (last == 0) return 0;
    while (chains[last - gnu->first_symbol] % 2 == 0) last++;
    return last + 1;
}

static bool is_same_name(const char *left, const char *right) {
    while (*left != '\0' && *left == *right) left++, right++;
    return *left == *right;
}

uintptr_t moss_linux_find_in_vdso(const char *name) {
    const char *image = find_image();
    Library library = image == NULL ? (Library){0} : open_library(image);
    if (library.origin == NULL || library.dynamic == NULL) return 0;
    const Symbol *symbols = find_table(library, TAG_SYMBOLS);
    const char *names = find_table(library, TAG_NAMES);
    if (symbols == NULL || names == NULL) return 0;
    for (uint32_t i = count_symbols(library); i-- > 0;) {
        if (symbols[i].section != 0 && is_same_name(names + symbols[i].name, name)) {
            return (uintptr_t)(library.origin + symbols[i].address);
        }
    }
    return 0;
}
