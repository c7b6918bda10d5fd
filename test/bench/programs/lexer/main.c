// Cuts the text of a program into a list of tokens, and then reads the list. One array serves every
// round, and tokens point into the text.
#include "../support.h"

typedef enum { KEYWORD, NAME, NUMBER, QUOTED, SYMBOL } Kind;
typedef enum { LET, WHEN, OTHERWISE, REPEAT, PRINT, NO_KEYWORD } Keyword;

typedef struct {
    Kind kind;
    int length;
    union {
        const char *text;
        long value;
    };
} Token;

static Token *tokens;
static long token_count, capacity;

static void push(Token token) {
    if (token_count == capacity) {
        capacity = capacity * 2 + 64;
        tokens = reallocate(tokens, capacity * sizeof(Token));
    }
    tokens[token_count++] = token;
}

static int is_letter(char c) {
    return (unsigned)((c | 32) - 'a') < 26;
}

static int is_digit(char c) {
    return c >= '0' && c <= '9';
}

static Keyword keyword_of(const char *word, int length) {
    if (length == 3 && memcmp(word, "let", 3) == 0) return LET;
    if (length == 4 && memcmp(word, "when", 4) == 0) return WHEN;
    if (length == 9 && memcmp(word, "otherwise", 9) == 0) return OTHERWISE;
    if (length == 6 && memcmp(word, "repeat", 6) == 0) return REPEAT;
    if (length == 5 && memcmp(word, "print", 5) == 0) return PRINT;
    return NO_KEYWORD;
}

static void scan(const char *at) {
    token_count = 0;
    while (*at) {
        const char *start = at++;
        if (*start == ' ' || *start == '\n') continue;
        if (is_letter(*start)) {
            while (is_letter(*at) || is_digit(*at)) at++;
            int length = (int)(at - start);
            Keyword keyword = keyword_of(start, length);
            push(keyword == NO_KEYWORD ? (Token){.kind = NAME, .length = length, .text = start}
                                       : (Token){.kind = KEYWORD, .value = keyword});
        } else if (is_digit(*start)) {
            long value = *start - '0';
            for (; is_digit(*at); at++) value = value * 10 + *at - '0';
            push((Token){.kind = NUMBER, .value = value});
        } else if (*start == '"') {
            while (*at != '"') at++;
            push((Token){.kind = QUOTED, .length = (int)(at - start - 1), .text = start + 1});
            at++;
        } else {
            push((Token){.kind = SYMBOL, .value = *start});
        }
    }
}

static long weight(Token token) {
    switch (token.kind) {
    case NAME: return token.length + token.text[0];
    case QUOTED: return token.length;
    default: return token.value;
    }
}

int main(int argc, char **argv) {
    long lines = argc > 1 ? strtol(argv[1], NULL, 10) : 30000;
    const char *names[] = {"width", "total", "x", "letter", "index2", "remainder"};
    char *source = allocate(lines * 80 + 1);
    char *end = source;
    *end = 0;
    for (long i = 0; i < lines; i++) {
        const char *a = names[roll(6)];
        const char *b = names[roll(6)];
        long n = roll(100000);
        switch (roll(3)) {
        case 0: end += sprintf(end, "let %s = (%s + %ld) * 2;\n", a, b, n); break;
        case 1:
            end += sprintf(end, "when %s < %ld: print \"too few\"; otherwise %s;\n", a, n, b);
            break;
        default: end += sprintf(end, "repeat %ld: %s[%s] = 0;\n", n, a, b);
        }
    }
    uint64_t check = 0;
    for (int round = 0; round < 50; round++) {
        scan(source);
        for (long i = 0; i < token_count; i++) check = check * 31 + weight(tokens[i]);
    }
    printf("%lu\n", check);
    free(source);
    return 0;
}
