// Parses a JSON document of many small objects into a tree, and looks up their members. The
// document has no white space, escapes or fractions. Values come from an arena, and the members of
// an object are a linked list.
#include "../support.h"

typedef enum { NOTHING, NUMBER, STRING, ARRAY, OBJECT } Kind;

typedef struct Value {
    Kind kind;
    int key_length;
    const char *key;
    long number; // For a string, its length.
    union {
        const char *text;
        struct Value *first;
    };
    struct Value *next;
} Value;

static Value *top;
static const char *at;

static void expect(char wanted) {
    if (*at++ != wanted) abort();
}

static const char *parse_string(void) {
    expect('"');
    const char *start = at;
    while (*at && *at != '"') at++;
    expect('"');
    return start;
}

static Value *parse(void);

static void parse_items(Value *parent, char closer) {
    at++;
    for (Value **link = &parent->first; *at != closer; link = &(*link)->next) {
        if (parent->first) expect(',');
        const char *key = NULL;
        int key_length = 0;
        if (parent->kind == OBJECT) {
            key = parse_string();
            key_length = (int)(at - 1 - key);
            expect(':');
        }
        *link = parse();
        (*link)->key = key;
        (*link)->key_length = key_length;
    }
    at++;
}

static Value *parse(void) {
    Value *value = top++;
    *value = (Value){.kind = NOTHING};
    switch (*at) {
    case '{':
        value->kind = OBJECT;
        parse_items(value, '}');
        break;
    case '[':
        value->kind = ARRAY;
        parse_items(value, ']');
        break;
    case '"':
        value->kind = STRING;
        value->text = parse_string();
        value->number = at - 1 - value->text;
        break;
    case 'n':
        for (const char *letter = "null"; *letter; letter++) expect(*letter);
        break;
    default:
        if (*at < '0' || *at > '9') abort();
        value->kind = NUMBER;
        for (; *at >= '0' && *at <= '9'; at++) value->number = value->number * 10 + *at - '0';
    }
    return value;
}

static const Value *member(const Value *object, const char *key) {
    int length = (int)strlen(key);
    for (const Value *item = object->first; item; item = item->next)
        if (item->key_length == length && memcmp(item->key, key, length) == 0) return item;
    return NULL;
}

static long weight(const Value *value) {
    if (value->kind != ARRAY && value->kind != OBJECT) return value->number;
    long sum = value->kind == OBJECT && member(value, "lent") ? 1000 : 0;
    for (const Value *item = value->first; item; item = item->next) sum += weight(item);
    return sum;
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 12000;
    char *source = allocate(count * 160 + 3);
    char *end = source;
    *end++ = '[';
    for (long id = 0; id < count; id++) {
        end +=
            sprintf(end, "%s{\"id\":%ld,\"title\":\"volume %ld\",", id ? "," : "", id, roll(5000));
        end +=
            sprintf(end, "\"shelf\":{\"room\":%ld,\"row\":%ld},\"years\":[1900", id % 9, roll(40));
        for (long i = roll(4); i > 0; i--) end += sprintf(end, ",%ld", 1901 + roll(120));
        end += sprintf(end, "],\"%s\":null}", roll(3) == 0 ? "lent" : "note");
    }
    memcpy(end, "]", 2);
    // Each value but the last takes two bytes at least, with what follows it.
    Value *arena = allocate(((end - source) / 2 + 2) * sizeof(Value));
    long check = 0;
    for (int round = 0; round < 80; round++) {
        top = arena;
        at = source;
        check += weight(parse());
    }
    printf("%ld\n", check);
    free(arena);
    free(source);
    return 0;
}
