// Sorts scattered numbers with the merge sort that Moss's library uses, and then records with
// qsort.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SHORT_RUN = 12 };

typedef struct {
    long score, id;
} Player;

static long random_next(long *seed) {
    *seed = *seed * 48271 % 2147483647;
    return *seed;
}

static void insertion_sort(long *items, long count) {
    for (long i = 1; i < count; i++) {
        long item = items[i];
        long at = i;
        for (; at > 0 && item < items[at - 1]; at--) items[at] = items[at - 1];
        items[at] = item;
    }
}

static void merge(long *into, const long *from, long middle, long end) {
    long left = 0;
    long right = middle;
    while (left < middle && right < end) {
        long takes_right = from[right] < from[left];
        *into++ = takes_right ? from[right] : from[left];
        right += takes_right;
        left += 1 - takes_right;
    }
    while (left < middle) *into++ = from[left++];
    while (right < end) *into++ = from[right++];
}

// Both arrays begin with the same items, and trade roles at each level.
static void merge_sort(long *into, long *from, long count) {
    if (count <= SHORT_RUN) {
        insertion_sort(into, count);
        return;
    }
    long middle = count / 2;
    merge_sort(from, into, middle);
    merge_sort(from + middle, into + middle, count - middle);
    merge(into, from, middle, count);
}

static long sort_numbers(long count, long *seed) {
    long *numbers = malloc(count * sizeof *numbers);
    long *scratch = malloc(count * sizeof *scratch);
    if (!numbers || !scratch) abort();
    for (long i = 0; i < count; i++) numbers[i] = random_next(seed);
    memcpy(scratch, numbers, count * sizeof *numbers);
    merge_sort(numbers, scratch, count);
    long sum = 0;
    for (long rank = 0; rank < count; rank++) sum += numbers[rank] ^ rank;
    free(scratch);
    free(numbers);
    return sum;
}

static int player_compare(const void *left, const void *right) {
    const Player *a = left;
    const Player *b = right;
    if (a->score != b->score) return a->score > b->score ? -1 : 1;
    return (a->id > b->id) - (a->id < b->id);
}

static long sort_players(long count, long *seed) {
    Player *players = malloc(count * sizeof *players);
    if (!players) abort();
    for (long id = 0; id < count; id++) players[id] = (Player){random_next(seed) % 10000, id};
    qsort(players, count, sizeof *players, player_compare);
    long sum = 0;
    for (long rank = 0; rank < count; rank++) sum += players[rank].id ^ rank;
    free(players);
    return sum;
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 1000000;
    long seed = 1;
    for (int round = 0; round < 4; round++) {
        printf("numbers: %ld\n", sort_numbers(count, &seed));
        printf("players: %ld\n", sort_players(count / 4, &seed));
    }
    return 0;
}
