// Compresses text with LZW, and expands it again. The tables are of a fixed size, and a phrase is a
// span of the output.
#include "../support.h"

enum { CODE_LIMIT = 16384, SLOTS = 1 << 15, WORDS = 500, LONGEST_TEXT = 300000 };

static struct {
    uint32_t key, code;
} table[SLOTS];
static struct {
    int start, length;
} phrases[CODE_LIMIT];
static uint8_t input[LONGEST_TEXT], output[LONGEST_TEXT], words[WORDS][8];
static int word_lengths[WORDS];
static uint32_t codes[LONGEST_TEXT];

static int compress(int length) {
    memset(table, 0, sizeof table);
    int count = 0;
    int next = 256;
    uint32_t current = input[0];
    for (int i = 1; i < length; i++) {
        uint32_t key = current << 8 | input[i];
        uint32_t at = key * 2654435761u >> 17;
        while (table[at].code && table[at].key != key) at = (at + 1) % SLOTS;
        if (table[at].code) {
            current = table[at].code;
            continue;
        }
        codes[count++] = current;
        current = input[i];
        if (next < CODE_LIMIT) {
            table[at].key = key;
            table[at].code = next++;
        }
    }
    codes[count++] = current;
    return count;
}

static int expand(int count) {
    int length = 1;
    int next = 256;
    int previous = 0;
    output[0] = codes[0];
    for (int i = 1; i < count; i++) {
        if (next < CODE_LIMIT) {
            phrases[next].start = previous;
            phrases[next++].length = length - previous + 1;
        }
        uint32_t code = codes[i];
        previous = length;
        if (code < 256) {
            output[length++] = code;
            continue;
        }
        for (int k = 0; k < phrases[code].length; k++)
            output[length++] = output[phrases[code].start + k];
    }
    return length;
}

int main(int argc, char **argv) {
    long rounds = argc > 1 ? strtol(argv[1], NULL, 10) : 45;
    for (int i = 0; i < WORDS; i++) {
        word_lengths[i] = 2 + (int)roll(7);
        for (int k = 0; k < word_lengths[i]; k++) words[i][k] = 'a' + roll(26);
    }
    long check = 0;
    while (rounds--) {
        int length = 0;
        for (int i = 0; i < 30000; i++) {
            long word = roll(1 + roll(WORDS));
            memcpy(input + length, words[word], word_lengths[word]);
            length += word_lengths[word];
            input[length++] = ' ';
        }
        int count = compress(--length);
        if (expand(count) != length || memcmp(input, output, length) != 0) abort();
        for (int i = 0; i < count; i++) check += codes[i];
    }
    printf("%ld\n", check);
    return 0;
}
