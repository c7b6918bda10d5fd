// Parses lines of orders, and totals them by customer and by region. Keys point into the text, from
// flat tables of a fixed size.
#include "../support.h"

enum { CUSTOMER_SLOTS = 8192, REGION_SLOTS = 16, MOST_FIELDS = 8 };

typedef struct {
    const char *key;
    long length, orders, revenue, largest;
} Stats;

static Stats customers[CUSTOMER_SLOTS], by_region[REGION_SLOTS];
static char source[1 << 22];

static Stats *entry(Stats *table, uint32_t slots, const char *key, long length) {
    uint32_t hash = 2166136261;
    for (long i = 0; i < length; i++) hash = (hash ^ key[i]) * 16777619;
    for (;; hash++) {
        Stats *stats = &table[hash & (slots - 1)];
        if (!stats->key) {
            stats->key = key;
            stats->length = length;
            return stats;
        }
        if (stats->length == length && memcmp(stats->key, key, length) == 0) return stats;
    }
}

static long number(const char *at, const char *end) {
    long value = 0;
    for (; at < end; at++) {
        if (*at < '0' || *at > '9') abort();
        value = value * 10 + *at - '0';
    }
    return value;
}

// Gives the start of the next line.
static const char *add_order(const char *at, long surcharge) {
    const char *fields[MOST_FIELDS];
    int count = 1;
    for (; *at != '\n'; at++)
        if (*at == ',' && count < MOST_FIELDS) fields[count++] = at + 1;
    if (count < 5) abort();
    const char *dot = fields[4];
    while (dot < at && *dot != '.') dot++;
    long price = number(fields[4], dot) * 100 + number(dot + 1, at);
    long amount = number(fields[3], fields[4] - 1) * price + surcharge;
    entry(by_region, REGION_SLOTS, fields[1], fields[2] - fields[1] - 1)->revenue += amount;
    Stats *stats = entry(customers, CUSTOMER_SLOTS, fields[2], fields[3] - fields[2] - 1);
    stats->orders++;
    stats->revenue += amount;
    if (amount > stats->largest) stats->largest = amount;
    return at + 1;
}

int main(int argc, char **argv) {
    long rounds = argc > 1 ? strtol(argv[1], NULL, 10) : 15;
    const char *regions[] = {"north", "south", "east", "west", "central"};
    char *end = source;
    for (int id = 0; id < 50000; id++) {
        const char *region = regions[roll(5)];
        long customer = roll(3000);
        long quantity = 1 + roll(20);
        long whole = roll(500);
        end += sprintf(end, "%d,%s,customer%ld,%ld,%ld.%02ld\n", id, region, customer, quantity,
                       whole, roll(100));
    }
    long check = 0;
    for (long round = 0; round < rounds; round++) {
        memset(customers, 0, sizeof customers);
        memset(by_region, 0, sizeof by_region);
        for (const char *at = source; at < end;) at = add_order(at, round);
        for (Stats *s = customers; s < customers + CUSTOMER_SLOTS; s++)
            if (s->key) check += s->revenue / s->orders + s->largest;
        for (int i = 0; i < REGION_SLOTS; i++) check += by_region[i].length * by_region[i].revenue;
    }
    printf("%td %ld\n", end - source, check);
    return 0;
}
