// Solves knapsack problems by recursion, with a table of the answers so far. One flat table serves
// every round.
#include "../support.h"

enum { ITEMS = 50 };

typedef struct {
    int number, room; // Items are numbered from 1, so that 0 marks an empty slot.
    long best;
} Slot;

static Slot *slots;
static long capacity = 1024, used, weights[ITEMS], values[ITEMS];

static Slot *slot_of(int number, int room) {
    for (uint64_t hash = ((uint64_t)number << 32 | room) * 0x9e3779b97f4a7c15 >> 32;; hash++) {
        Slot *slot = &slots[hash & (capacity - 1)];
        if (!slot->number || (slot->number == number && slot->room == room)) return slot;
    }
}

static void remember(Slot answer) {
    if (++used * 2 > capacity) {
        Slot *old = slots;
        long old_capacity = capacity;
        capacity *= 2;
        slots = allocate_zeroed(capacity, sizeof(Slot));
        for (long i = 0; i < old_capacity; i++)
            if (old[i].number) *slot_of(old[i].number, old[i].room) = old[i];
        free(old);
    }
    *slot_of(answer.number, answer.room) = answer;
}

static long best(int i, int room) {
    if (i == ITEMS) return 0;
    Slot *known = slot_of(i + 1, room);
    if (known->number) return known->best;
    long result = best(i + 1, room);
    if (weights[i] <= room) {
        long with_item = values[i] + best(i + 1, room - (int)weights[i]);
        if (with_item > result) result = with_item;
    }
    remember((Slot){i + 1, room, result});
    return result;
}

int main(int argc, char **argv) {
    long rounds = argc > 1 ? strtol(argv[1], NULL, 10) : 25;
    long total = 0;
    long states = 0;
    slots = allocate_zeroed(capacity, sizeof(Slot));
    while (rounds--) {
        for (int i = 0; i < ITEMS; i++) {
            weights[i] = 1 + roll(200);
            values[i] = roll(1000);
        }
        memset(slots, 0, capacity * sizeof(Slot));
        used = 0;
        total += best(0, 2000);
        states += used;
    }
    printf("%ld %ld\n", total, states);
    return 0;
}
