// Spells numbers out as strings of their own, joins them, and rewrites the whole a byte at a time.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *bytes;
    size_t length, capacity;
} String;

static const char *const ones[] = {"zero",    "one",     "two",       "three",    "four",
                                   "five",    "six",     "seven",     "eight",    "nine",
                                   "ten",     "eleven",  "twelve",    "thirteen", "fourteen",
                                   "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"};
static const char *const tens[] = {"twenty", "thirty",  "forty",  "fifty",
                                   "sixty",  "seventy", "eighty", "ninety"};

static String string_grown(String string, size_t needed) {
    size_t capacity = string.capacity ? 2 * string.capacity : 32;
    if (capacity < needed) capacity = needed;
    char *bytes = realloc(string.bytes, capacity);
    if (!bytes) abort();
    return (String){bytes, string.length, capacity};
}

static inline void string_append(String *string, const char *bytes, size_t length) {
    size_t needed = string->length + length;
    if (needed > string->capacity) *string = string_grown(*string, needed);
    memcpy(string->bytes + string->length, bytes, length);
    string->length = needed;
}

static inline void string_put(String *string, const char *text) {
    string_append(string, text, strlen(text));
}

static void spell(String *out, long n);

static void spell_group(String *out, long count, const char *name, long rest) {
    spell(out, count);
    string_put(out, name);
    if (rest != 0) {
        string_put(out, " ");
        spell(out, rest);
    }
}

static void spell(String *out, long n) {
    if (n >= 1000000) {
        spell_group(out, n / 1000000, " million", n % 1000000);
    } else if (n >= 1000) {
        spell_group(out, n / 1000, " thousand", n % 1000);
    } else if (n >= 100) {
        spell_group(out, n / 100, " hundred", n % 100);
    } else if (n >= 20) {
        string_put(out, tens[n / 10 - 2]);
        if (n % 10 != 0) {
            string_put(out, "-");
            string_put(out, ones[n % 10]);
        }
    } else {
        string_put(out, ones[n]);
    }
}

static String join(const String *parts, long count, const char *separator) {
    size_t length = 0;
    for (long i = 0; i < count; i++) length += parts[i].length + strlen(separator);
    String joined = string_grown((String){0}, length);
    for (long i = 0; i < count; i++) {
        if (i > 0) string_put(&joined, separator);
        string_append(&joined, parts[i].bytes, parts[i].length);
    }
    return joined;
}

static String camel_case(String words) {
    String result = {0};
    bool starts_word = false;
    for (size_t i = 0; i < words.length; i++) {
        char byte = words.bytes[i];
        if (byte == ' ' || byte == '-') {
            starts_word = true;
        } else {
            if (starts_word) byte -= 'a' - 'A';
            string_append(&result, &byte, 1);
            starts_word = false;
        }
    }
    return result;
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 100000;
    for (long round = 0; round < 15; round++) {
        String *names = calloc(count, sizeof *names);
        if (!names) abort();
        for (long i = 0; i < count; i++) spell(&names[i], round * count + i);
        String joined = join(names, count, ", ");
        for (long i = 0; i < count; i++) free(names[i].bytes);
        free(names);
        String whole = camel_case(joined);
        free(joined.bytes);
        printf("%zu bytes, around %.40s\n", whole.length, whole.bytes + whole.length / 2);
        free(whole.bytes);
    }
    return 0;
}
