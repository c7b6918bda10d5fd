// Constructs of other languages that Moss has no counterpart of, known by the shape of their
// tokens. The table is read only once parsing has failed, so a row can never turn away a sound
// program.
#include "frontend/parse/mistake.h"

#include <string.h>

// A shape is a list of parts with spaces between. A part is the text of a token, a pair of brackets
// with whatever they hold, or one of NAME, WORD, NUMBER, STRING and ANY; `/` separates
// alternatives.
typedef struct {
    const char *before; // Ends at the cursor. NULL means that `from` starts the statement instead.
    const char *from;
    const char *message;
    const char *hint;
    const char *classic_hint; // NULL if it is the same.
} Habit;

#define NO_METHODS "there are no methods"
#define METHOD_HINT "write a function that takes the value first, and call it as `area(shape)`"
#define NO_POINTERS "there are no pointers"
#define FUNCTION_VALUE "a function value is written with `fn`"
#define FUNCTION_HINTS                                                                             \
    "give it its types and a body in braces, as in `fn(x i64) i64 { x + 1 }`",                     \
        "give it its types and a body in braces, as in `fn(x: i64) i64 { ret x + 1; }`"
#define DICT_HINT "use the `dict` module: `dict::new[str, i64]()` makes a `dict::table[str, i64]`"
#define LOOP_HEADER                                                                                \
    "a loop is written `for x .. items`", "it has no parentheses, and `..` for `in` or `of`", NULL
#define LIST_BRACKETS "the items of a list go between square brackets"

// clang-format off
static const Habit habits[] = {
    {NULL, "impl NAME/<", NO_METHODS, METHOD_HINT, NULL},
    {NULL, "func () NAME ()", NO_METHODS, METHOD_HINT, NULL},
    {NULL, "trait/interface NAME {}", "there are no traits or interfaces",
     "use a union and `match`, a generic function, or a record that holds functions", NULL},
    {NULL, "static WORD", "there is no `static`",
     "a global is written `limit i64 = 10;`, and is private unless it is `pub`",
     "a global is written `limit := 10;`, and is private unless it is `pub`"},
    {NULL, "typedef WORD", "there is no `typedef`",
     "write `point = rec { x i64 };` for a record, or `row = type []u8;` for an alias",
     "write `point :: rec { x: i64 };` for a record, or `row :: []u8;` for an alias"},
    {NULL, "unsigned/signed WORD", "an integer type is one word, and comes after the name",
     "write `count u32 = 0;`; the types are `u8` to `u64` and `i8` to `i64`",
     "write `count: u32 = 0;`; the types are `u8` to `u64` and `i8` to `i64`"},
    {NULL, "char * NAME", NO_POINTERS,
     "text is a `str`, as in `name = \"Ada\";`", "text is a `str`, as in `name := \"Ada\";`"},
    {NULL, "WORD * NAME =", NO_POINTERS,
     "hold the value itself; to change a caller's variable, take a `&` parameter", NULL},
    {NULL, "* NAME", NO_POINTERS,
     "a `&` parameter is used like any variable, as in `&n += 1`",
     "a `&` parameter is used like any variable, as in `n += 1`"},
    {NULL, "try {}/:", "there are no exceptions to catch",
     "an error is a value: `match` on it, pass it on with `f()?`, or panic on it with `f()!`",
     NULL},
    {NULL, "raise/throw NAME/STRING", "there are no exceptions to throw",
     "return a value of an error type, or stop the program with `panic(\"why\")`", NULL},
    {NULL, "if/while let", "a condition cannot take a value apart",
     "write `if x is T { … }`, in whose body `x` is a `T`, or use `match`", NULL},
    {NULL, "NAME : for/while", "a loop has no label",
     "to leave several loops at once, put them in a function and use `ret`", NULL},
    {"for", "NAME of", LOOP_HEADER},
    {"for", "( NAME of/in/:", LOOP_HEADER},
    {"for", "( WORD NAME of/in/:", LOOP_HEADER},
    {NULL, "NAME [] , NAME [] =", "a statement changes one place at a time",
     "`list::swap(&items, i, j)` swaps two items of a list", NULL},
    {NULL, "goto NAME", "there is no `goto`", "use a loop, `ret`, or `defer` for clean-up", NULL},
    {NULL, "with NAME ()", "there is no `with`",
     "clean up with `defer`, as in `defer fs::close(f);`",
     NULL},
    {NULL, "NAME fn ()", "a function is defined like any other name",
     "write `twice = fn(x i64) i64 { x * 2 };`", "write `twice := fn(x: i64) i64 { ret x * 2; };`"},
    {NULL, "NAME = () WORD/{}/&", "a function starts with `fn`", FUNCTION_HINTS},
    {NULL, "& NAME = NAME =", "a change has no value to pass on",
     "give each variable a statement of its own", NULL},
    {"= { NAME WORD", ",", "a record's type starts with `rec`",
     "write `point = rec { x i64, y i64 };`", NULL},
    {"NAME {", "NUMBER/STRING", "each field of a record is given by name",
     "write `point { x = 1, y = 2 }`", NULL},
    {",/{", ".. NAME }", "a record cannot be filled from another",
     "copy it, and change the copy: `q = p; &q.x = 1;`",
     "copy it, and change the copy: `q := p; q.x = 1;`"},
    {"new", "NAME", "there is no `new`", "build a record with `point { x = 1 }`", NULL},
    {"new NAME", "()", "there is no `new`", "build a record with `point { x = 1 }`", NULL},
    {"break", "NUMBER/STRING/NAME", "`break` takes no value or label",
     "keep the value in a variable, or put the loop in a function and use `ret`", NULL},
    {"fn/rec [ NAME", ":", "a type parameter has no bounds",
     "write just `[T]`; each use is checked for its own types", NULL},
    {"() & NAME", ", NAME {}", "each tag has its own `&`", "write `fn() & io & fs { … }`", NULL},
    {"() & NAME", "WORD {}", "the result comes before the tags", "write `fn() i64 & io { … }`",
     NULL},
    {"WORD []", "=/,/)/{}", "the type of a list's items comes after the brackets",
     "write `[]i64` for a list of `i64`", NULL},
    {"<", ">", "there is no `<>`", "write `!=`", NULL},
    {"[", "::", "a slice has no step", "use a loop, or `list::reversed(items)`", NULL},
    {"[ NUMBER", "::", "a slice has no step", "pick the items in a loop", NULL},
    {"../in", "& NAME", "a loop needs no `&`",
     "leave it out; to change the items, loop over their indexes", NULL},
    {"=/,/(/ret", "||", FUNCTION_VALUE, FUNCTION_HINTS},
    {"=/,/(/ret", "| NAME/_/()/&", FUNCTION_VALUE, FUNCTION_HINTS},
    {":=", "|/||", FUNCTION_VALUE, FUNCTION_HINTS},
    {"=/:=/,/( ()/NAME", "=>", FUNCTION_VALUE, FUNCTION_HINTS},
    {"lambda NAME", ":/,", FUNCTION_VALUE, FUNCTION_HINTS},
    {"lambda", ":/NAME", FUNCTION_VALUE, FUNCTION_HINTS},
    {"func/function ()", "{}/NAME", FUNCTION_VALUE, FUNCTION_HINTS},
    {"func/function () WORD", "{}", FUNCTION_VALUE, FUNCTION_HINTS},
    {"[] WORD", "{}", LIST_BRACKETS, "write `[1, 2, 3] i64`, or `[]i64` for an empty list",
     "write `[1, 2, 3]`, or `[]i64` for an empty list"},
    {"=/:= { ANY", ",", LIST_BRACKETS, "write `[1, 2, 3]`", NULL},
    {"=/:= { STRING", ":", "there is no literal for a dictionary", DICT_HINT, NULL},
    {"map []", "WORD", "there is no type `map`", DICT_HINT, NULL},
    {"HashMap/Map", "<", "there is no such generic type", DICT_HINT, NULL},
    {"Vec/List/vector", "<", "a list's type is written with square brackets",
     "write `[]T` for a list of `T`", NULL},
    {"Option/Optional", "<", "an optional value is a union",
     "write `T | unit`; the value for none is `_`", "write `T | nil`; the value for none is `nil`"},
    {"Result", "<", "a result that may be an error is a union",
     "write `T | oops`, with an error type such as `oops = !str;`",
     "write `T | oops`, with an error type such as `oops :: !str;`"},
    {"Box/Rc", "<", "nothing needs a box",
     "write the type itself; a type may contain itself through a union or a list", NULL},
    {"::", "<", "type arguments go between square brackets",
     "write them with no `::`, as in `dict::new[str, i64]()`", NULL},
    {"[ WORD", "; ANY ]", "a list's length comes before the type of its items",
     "write `[3]i64` for three of `i64`", NULL},
    {"f", "STRING", "a string has no names inside it",
     "write `text::format(\"hello {}\", name)`, or print it with `io::putfl`", NULL},
    {"r", "STRING", "there are no raw strings", "write each backslash twice", NULL},
    {"b", "STRING", "a string needs no `b`", "every string is a sequence of bytes", NULL},
    {"? ?", "NAME/NUMBER/STRING", "there is no `??`",
     "give the value a name, and choose with `if x is unit { … } else { x }`",
     "give the value a name, and choose with `match`"},
    {"\"\"", "STRING", "there are no triple quotes",
     "a string ends on its line, so join several with `+`; `///` documents a declaration", NULL},
    {"", "not in", "there is no operator `not in`",
     "write `not list::contains(items, x)`, or `not text::contains(s, part)`", NULL},
};
// clang-format on

static bool text_is(const char *text, size_t length, const char *word) {
    return strlen(word) == length && memcmp(text, word, length) == 0;
}

// The `match_` functions return the token after what they match, or NULL.
static const Token *match_choice(const Source *source, const Token *token, const char *choice,
                                 size_t length) {
    const char *text = source->text + token->start;
    if (token->kind == TOKEN_END) return NULL;
    if (token_is_opener(token) && length == 2 && choice[0] == text[0]) return token_after(token);
    bool fits = (token->end - token->start == length && memcmp(text, choice, length) == 0) ||
                (text_is(choice, length, "NAME") && token->kind == TOKEN_NAME) ||
                (text_is(choice, length, "WORD") && token_is_word(token)) ||
                (text_is(choice, length, "NUMBER") && token->kind == TOKEN_NUMBER) ||
                (text_is(choice, length, "STRING") && token->kind == TOKEN_STRING) ||
                text_is(choice, length, "ANY");
    return fits ? token + 1 : NULL;
}

static const Token *match_shape(const Source *source, const Token *token, const char *shape) {
    while (token && *shape) {
        const Token *after = NULL;
        for (bool has_choice = true; has_choice; shape += *shape != '\0') {
            size_t length = strcspn(shape, " /");
            if (!after) after = match_choice(source, token, shape, length);
            shape += length;
            has_choice = *shape == '/';
        }
        token = after;
    }
    return token;
}

// Where a shape has to start if it is to end at `token`.
static const Token *step_back_over(const Token *token, const char *shape) {
    for (; *shape && token[-1].kind != TOKEN_END; shape += strspn(shape, " ")) {
        token--;
        if (token_is_closer(token)) token -= token->to_opener;
        shape += strcspn(shape, " ");
    }
    return token;
}

static bool has_habit(const Parser *parser, const Habit *habit) {
    const Source *source = parser->tokens->source;
    const Token *cursor = parser->token;
    if (!habit->before) return match_shape(source, parser->statement, habit->from) != NULL;
    return !cursor->starts_line && match_shape(source, cursor, habit->from) &&
           match_shape(source, step_back_over(cursor, habit->before), habit->before) == cursor;
}

void check_mistaken_shape(Parser *parser) {
    for (size_t i = 0; i < COUNT_OF(habits) && !parser->failed_at; i++) {
        const Habit *habit = &habits[i];
        if (!has_habit(parser, habit)) continue;
        Span span = parser_span(parser, habit->before ? parser->token : parser->statement);
        bool is_classic = parser->is_classic && habit->classic_hint;
        diagnostic_hint(parser_fail_other_language(parser, span, "%s", habit->message), "%s",
                        is_classic ? habit->classic_hint : habit->hint);
    }
}
