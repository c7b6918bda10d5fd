// Makes up a text in which few words are common and many are rare, and ranks the words of ever
// longer parts of it.
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// No word has more than five syllables of three letters, and one byte ends it.
enum { SYLLABLE_COUNT = 14, MAX_WORD_SIZE = 16 };

static const char *const syllables[SYLLABLE_COUNT] = {"a",  "be", "cho", "da", "en",  "fi", "gru",
                                                      "ho", "is", "ka",  "lo", "mun", "ne", "or"};

typedef struct {
    const char *word; // Points into the text. It is null in a free entry.
    size_t length;
    long count;
} Entry;

// Open addressing with linear probing. The capacity is a power of two.
typedef struct {
    Entry *entries;
    size_t capacity, size;
} Table;

static char *make_text(long word_count, size_t *length) {
    char *text = malloc(word_count * MAX_WORD_SIZE);
    if (!text) abort();
    char *end = text;
    long seed = 1;
    for (long index = 1; index <= word_count; index++) {
        seed = seed * 48271 % 2147483647;
        for (long word = 1 + (seed >> 4) % (2L << (seed & 15)); word > 0; word /= SYLLABLE_COUNT)
            end = stpcpy(end, syllables[word % SYLLABLE_COUNT]);
        *end++ = index % 12 == 0 ? '\n' : ' ';
    }
    *length = end - text;
    return text;
}

static Table table_new(size_t capacity) {
    Entry *entries = calloc(capacity, sizeof *entries);
    if (!entries) abort();
    return (Table){.entries = entries, .capacity = capacity};
}

// Gives the entry of a word, or the free one where it belongs. The hash is FNV-1a.
static Entry *table_find(const Table *table, const char *word, size_t length) {
    uint64_t hash = 0xcbf29ce484222325;
    for (size_t i = 0; i < length; i++) hash = (hash ^ (unsigned char)word[i]) * 0x100000001b3;
    for (;; hash++) {
        Entry *entry = &table->entries[hash & (table->capacity - 1)];
        if (!entry->word) return entry;
        if (entry->length == length && memcmp(entry->word, word, length) == 0) return entry;
    }
}

static void table_grow(Table *table) {
    Table larger = table_new(2 * table->capacity);
    larger.size = table->size;
    for (size_t i = 0; i < table->capacity; i++) {
        Entry entry = table->entries[i];
        if (entry.word) *table_find(&larger, entry.word, entry.length) = entry;
    }
    free(table->entries);
    *table = larger;
}

static void table_count(Table *table, const char *word, size_t length) {
    Entry *entry = table_find(table, word, length);
    if (entry->word) {
        entry->count++;
        return;
    }
    *entry = (Entry){word, length, 1};
    if (8 * ++table->size >= 5 * table->capacity) table_grow(table);
}

static int entry_compare(const void *left, const void *right) {
    const Entry *a = left;
    const Entry *b = right;
    if (a->count != b->count) return a->count > b->count ? -1 : 1;
    int order = memcmp(a->word, b->word, a->length < b->length ? a->length : b->length);
    return order ? order : (a->length > b->length) - (a->length < b->length);
}

static Entry *rank_words(const char *text, size_t length, size_t *size) {
    Table table = table_new(8);
    for (size_t at = 0; at < length; at++) {
        size_t start = at;
        while (at < length && !isspace((unsigned char)text[at])) at++;
        if (at > start) table_count(&table, text + start, at - start);
    }
    *size = 0;
    for (size_t i = 0; i < table.capacity; i++) {
        if (table.entries[i].word) table.entries[(*size)++] = table.entries[i];
    }
    qsort(table.entries, *size, sizeof(Entry), entry_compare);
    return table.entries;
}

int main(int argc, char **argv) {
    long word_count = argc > 1 ? strtol(argv[1], NULL, 10) : 1500000;
    size_t length = 0;
    char *text = make_text(word_count, &length);
    for (size_t part = 1; part <= 12; part++) {
        size_t size = 0;
        Entry *ranking = rank_words(text, length * part / 12, &size);
        printf("%zu different words\n", size);
        size_t places[] = {0, size / 100, size / 2};
        for (int i = 0; i < 3; i++) {
            const Entry *entry = &ranking[places[i]];
            printf("  %ld %.*s\n", entry->count, (int)entry->length, entry->word);
        }
        free(ranking);
    }
    free(text);
    return 0;
}
