// Writes invoices as HTML tables, with escaped names and grouped digits. Everything goes straight
// into one buffer.
#include <ctype.h>

#include "../support.h"

static char *buffer;
static size_t length, capacity;

static inline void put_bytes(const char *bytes, size_t count) {
    if (length + count > capacity) {
        capacity = (length + count) * 2;
        buffer = reallocate(buffer, capacity);
    }
    memcpy(buffer + length, bytes, count);
    length += count;
}

static inline void put(const char *text) {
    put_bytes(text, strlen(text));
}

static void put_escaped_upper(const char *text) {
    for (; *text; text++) {
        switch (*text) {
        case '&': put("&amp;"); break;
        case '<': put("&lt;"); break;
        case '>': put("&gt;"); break;
        default: put_bytes(&(char){(char)toupper(*text)}, 1);
        }
    }
}

static void put_money(long cents) {
    char text[32];
    char *at = text + sizeof text;
    *--at = (char)('0' + cents % 10);
    *--at = (char)('0' + cents / 10 % 10);
    *--at = '.';
    long whole = cents / 100;
    for (int digits = 0; whole || digits == 0; digits++, whole /= 10) {
        if (digits && digits % 3 == 0) *--at = ',';
        *--at = (char)('0' + whole % 10);
    }
    *--at = '$';
    put_bytes(at, text + sizeof text - at);
}

int main(int argc, char **argv) {
    long invoices = argc > 1 ? strtol(argv[1], NULL, 10) : 16000;
    const char *products[] = {"bolts & nuts", "pipe <20mm>", "washer",
                              "copper wire",  "hinge",       "paint, white"};
    char text[80];
    for (long invoice = 0; invoice < invoices; invoice++) {
        put_bytes(text, sprintf(text, "<h2>Invoice %06ld</h2>\n<table>\n", invoice));
        long total = 0;
        for (int i = 0; i < 20; i++) {
            const char *name = products[roll(6)];
            long count = 1 + roll(40);
            long price = roll(500000);
            total += count * price;
            put("<tr><td>");
            put_escaped_upper(name);
            put("</td><td>");
            put_bytes(text, sprintf(text, "%4ld", count));
            put("</td><td>");
            put_money(price);
            put("</td><td>");
            put_money(count * price);
            put("</td><td>");
            put_bytes("**********", count / 4);
            put("</td></tr>\n");
        }
        put("</table><p>");
        put_money(total);
        put("</p>\n");
    }
    uint64_t check = 0;
    for (size_t i = 0; i < length; i++) check = check * 31 + (uint8_t)buffer[i];
    printf("%zu %lu\n", length, check);
    return 0;
}
