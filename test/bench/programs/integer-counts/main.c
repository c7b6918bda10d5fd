// Counts how often each integer key comes up, among few keys and then among more and more. The
// table is flat, with linear probing.
#include "../support.h"

typedef struct {
    long key, count; // A count of 0 marks an empty slot.
} Slot;

typedef struct {
    Slot *slots;
    long size;
    int bits;
} Table;

static Slot *slot_of(const Table *table, long key) {
    uint64_t mask = (1UL << table->bits) - 1;
    uint64_t at = (uint64_t)key * 0x9e3779b97f4a7c15 >> (64 - table->bits);
    while (table->slots[at].count && table->slots[at].key != key) at = (at + 1) & mask;
    return &table->slots[at];
}

static Table table_new(int bits) {
    return (Table){allocate_zeroed(1UL << bits, sizeof(Slot)), 0, bits};
}

static void grow(Table *table) {
    Table larger = table_new(table->bits + 1);
    larger.size = table->size;
    for (long i = 0; i < 1L << table->bits; i++)
        if (table->slots[i].count) *slot_of(&larger, table->slots[i].key) = table->slots[i];
    free(table->slots);
    *table = larger;
}

static void count_key(Table *table, long key) {
    Slot *slot = slot_of(table, key);
    if (slot->count++) return;
    slot->key = key;
    if (++table->size * 2 > 1L << table->bits) grow(table);
}

int main(int argc, char **argv) {
    long draws = argc > 1 ? strtol(argv[1], NULL, 10) : 4000000;
    for (long keys = 64; keys <= 1 << 18; keys *= 16) {
        Table table = table_new(4);
        for (long i = 0; i < draws; i++) {
            long root = roll(1 << 18) & (keys - 1);
            count_key(&table, root * root);
        }
        long pairs = 0;
        for (long i = 0; i < 1L << table.bits; i++)
            pairs += table.slots[i].count * (table.slots[i].count - 1) / 2;
        printf("%ld %ld\n", table.size, pairs);
        free(table.slots);
    }
    return 0;
}
