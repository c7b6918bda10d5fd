// Names and macros from other languages, and what Moss has in their place.
#include "sema/check/checker.h"

#include <string.h>

typedef struct {
    const char *names; // With spaces between.
    const char *replacement;
    const char *advice; // NULL to say just the replacement.
    const char *classic_advice;
    bool differs; // In some language the name means something else, so the advice is no fix.
} Habit;

// clang-format off
static const Habit type_habits[] = {
    {"bool boolean", "u8", .advice = "there is no boolean type: conditions are `u8`, 1 or 0"},
    {"char", "u8", .advice = "a byte is a `u8`, and a code point is a `u32`", .differs = true},
    {"byte", "u8", .advice = "a byte is a `u8`"},
    {"isize", .replacement = "i64"},          {"double", .replacement = "f64"},
    {"int long", "i64", .advice = "integer types state their size, as in `i64`", .differs = true},
    {"uint unsigned", "u64", .advice = "integer types state their size, as in `u32` or `u64`",
     .differs = true},
    {"usize size_t", "i64", .advice = "lengths and indexes are `i64`, which has a sign",
     .differs = true},
    {"i128 u128", .advice = "past 64 bits, use `rat`, which has no limit"},
    {"float", "f64", .advice = "float types state their size: `f32` or `f64`", .differs = true},
    {"string String", "str", .advice = "the string type is `str`"},
    {"list List Vec", .advice = "a list of `T` is `[]T`, and is written `[a, b]`"},
    {"int8 int8_t", .replacement = "i8"},     {"uint8 uint8_t", .replacement = "u8"},
    {"int16 int16_t", .replacement = "i16"},  {"uint16 uint16_t", .replacement = "u16"},
    {"int32 int32_t rune", .replacement = "i32"},  {"uint32 uint32_t", .replacement = "u32"},
    {"int64 int64_t", .replacement = "i64"},  {"uint64 uint64_t", .replacement = "u64"},
    {"float32", .replacement = "f32"},        {"float64", .replacement = "f64"},
    {.names = NULL},
};

static const Habit value_habits[] = {
    {"True", .replacement = "true"},
    {"False", .replacement = "false"},
    {"null NULL nullptr None", NULL,
     "there is no null: use a union with `unit`, whose value is `_`",
     .classic_advice = "there is no null: use a union with `nil`, whose value is `nil` too"},
    {"nil", "_", .advice = "`nil` is classic: this syntax has the type `unit`, whose value is `_`"},
    {"Some Ok", .advice = "a value goes into a union as it is, so write just the value"},
    {"Err", NULL, "cast to an error type, as in `\"why\" oops` after `oops = !str;`",
     .classic_advice = "cast to an error type, as in `\"why\": oops` after `oops :: !str;`"},
    {"print", .advice = "`io::putl` prints a string and a line break, `io::put` just the string, "
                        "and `io::putfl` fills a format"},
    {"println", .advice = "write `io::putl` for a string, or `io::putfl` with a format"},
    {"puts", .replacement = "io::putl"},
    {"printf", .advice = "write `io::putf`, in whose format `{}` is a hole too"},
    {"sprintf", .advice = "`text::format` takes a format and its values, and gives the string"},
    {"fmt console", .advice = "print with `io::putl(\"text\")` or `io::putfl(\"{}\", x)`"},
    {"input scanf", .advice = "`io::line()` reads a line, and `text::parse_i64` makes it a number"},
    {"strlen", .advice = "`len` counts the bytes of a string, the zero bytes too"},
    {"strcmp", .advice = "`==` and `<` compare strings"},
    {"range", .advice = "write a range: `0..<n` stops before `n`, and `1..=n` includes it"},
    {"enumerate", NULL, "a loop counts for itself, as in `for i, x .. items`",
     .classic_advice = "a loop counts for itself, as in `for i, x in items`"},
    {"append", NULL, "add an item with `&items += [x]`",
     .classic_advice = "add an item with `items += [x]`"},
    {"make malloc calloc",
     .advice = "`list::filled(n, x)` makes a list, and `[]T` is an empty one"},
    {"sizeof", .advice = "memory is managed for you; `len(x)` counts the items of a list"},
    {"free", .advice = "a value is freed after its last use, so leave this out"},
    {"pass", .advice = "a body may be empty, so leave this out"},
    {"self this", .advice = "there are no methods; take the value as a parameter"},
    {"continue", .replacement = "next"},
    {"default", .advice = "the arm for all the rest is `_ => …`",
     .classic_advice = "the arm for all the rest is `nil => …`"},
    {"exit", .replacement = "os::exit"},
    {"sqrt", .replacement = "math::sqrt"},  {"abs", .replacement = "math::abs"},
    {"sorted", .replacement = "list::sorted"},
    {"pow", "math::pow", "`math::pow` works in its arguments' type, so an integer can overflow",
     .differs = true},
    {"round", "math::round", "`math::round` takes halves away from zero, and `math::round_even` "
                             "to the even number; both keep the type", .differs = true},
    {"floor", "math::floor", "write `math::floor`, which keeps the type", .differs = true},
    {"ceil", "math::ceil", "write `math::ceil`, which keeps the type", .differs = true},
    {"min", "math::min", "`math::min` takes two values and passes over NaN; `list::min` takes a "
                         "list", .differs = true},
    {"max", "math::max", "`math::max` takes two values and passes over NaN; `list::max` takes a "
                         "list", .differs = true},
    {.names = NULL},
};

// The replacement stands for the name and its `!`.
static const Habit macro_habits[] = {
    {"print", .replacement = "io::putf"},    {"println", .replacement = "io::putfl"},
    {"eprint", .replacement = "io::eputf"},  {"eprintln", .replacement = "io::eputfl"},
    {"format", .replacement = "text::format"},
    {"panic", .replacement = "panic"},       {"assert", .replacement = "assert"},
    {"vec", "", .advice = "a list is just its items between brackets"},
    {"assert_eq assert_ne",
     .advice = "write `assert(a == b)`, which shows both values if it fails"},
    {"todo unimplemented unreachable", .advice = "write `panic(\"why\")`"},
    {.names = NULL},
};

static const Habit io_habits[] = {
    {"write", .replacement = "put"},
    {"print", .advice = "`putl` prints a string and a line break, and `put` just the string"},
    {"println Println", .advice = "write `putl` for a string, or `putfl` with a format"},
    {"puts", .replacement = "putl"},
    {"printf Printf", .advice = "write `putf`, in whose format `{}` is a hole too"},
    {"read_line readline getline input",
     .advice = "`line()` gives a line without its ending, or the unit value at the end"},
    {.names = NULL},
};
// clang-format on

bool words_include(const char *words, const char *word) {
    for (; *words; words += strspn(words, " ")) {
        size_t length = strcspn(words, " ");
        if (length == strlen(word) && memcmp(words, word, length) == 0) return true;
        words += length;
    }
    return false;
}

static const Habit *habit_find(const Habit *table, Name name) {
    for (; table->names; table++) {
        if (words_include(table->names, name)) return table;
    }
    return NULL;
}

static bool advise(const Checker *checker, Diagnostic *error, const Habit *table, Identifier name) {
    const Habit *habit = habit_find(table, name.name);
    if (!habit) return false;
    const char *advice =
        is_classic(checker) && habit->classic_advice ? habit->classic_advice : habit->advice;
    if (!advice) advice = arena_format(checker->arena, "write `%s`", habit->replacement);
    if (habit->replacement && !habit->differs) {
        diagnostic_fix(error, name.span, habit->replacement, "%s", advice);
    } else {
        diagnostic_hint(error, "%s", advice);
    }
    return true;
}

const char *advice_type_spelling(Name name) {
    const Habit *type = habit_find(type_habits, name);
    return type ? type->replacement : NULL;
}

bool advice_type_is_exact(Name name) {
    const Habit *type = habit_find(type_habits, name);
    return type && !type->differs;
}

bool advise_on_name_habit(const Checker *checker, Diagnostic *error, Identifier name) {
    const char *type = advice_type_spelling(name.name);
    bool is_called = span_next_byte(name.span) == '(';
    if (!type || !is_called) {
        // Unless it is called, `max` is more likely a variable than the library's function.
        const Habit *value = habit_find(value_habits, name.name);
        if (value && value->replacement && strstr(value->replacement, "::") && !is_called)
            return false;
        return advise(checker, error, type_habits, name) ||
               advise(checker, error, value_habits, name);
    }
    diagnostic_hint(error, "a cast is written after the value, as in `x%s %s`",
                    is_classic(checker) ? ":" : "", type);
    diagnostic_hint(error, HINT_PARSE_NUMBER);
    return true;
}

bool advise_on_member_habit(const Checker *checker, Diagnostic *error, const Module *module,
                            Identifier name) {
    return module_is_standard(module, "io") && advise(checker, error, io_habits, name);
}

bool advise_on_module_habit(const Checker *checker, Diagnostic *error, Name name) {
    const char *advice = NULL;
    if (strcmp(name, "String") == 0) advice = "a string is just its text in double quotes";
    if (strcmp(name, "Vec") == 0) advice = "`[]T` is an empty list, and `[a, b]` has two items";
    if (strcmp(name, "HashMap") == 0) advice = "`dict::new[str, i64]()` makes a table";
    if (strcmp(name, "std") == 0) {
        advice = is_classic(checker) ? "import each module by its own name: `io := use lime.io;`"
                                     : "import each module by its own name: `use io;`";
    }
    if (advice) diagnostic_hint(error, "%s", advice);
    return advice != NULL;
}

// Whether the call that `text` starts with has a format with no brace hole, which is in percent
// style, and so reads a `%` or a doubled brace otherwise than Rust does.
static bool has_misread_format(const char *text) {
    text += strspn(text, "( \n");
    if (*text != '"') return false;
    bool differs = false;
    for (text++; *text && *text != '"' && *text != '\n'; text++) {
        bool is_doubled = (*text == '{' || *text == '}') && text[1] == *text;
        if (*text == '{' && (text[1] == '}' || text[1] == ':')) return false;
        differs |= is_doubled || (*text == '%' && !strchr("\" ", text[1]));
        if (is_doubled || (*text == '\\' && text[1])) text++;
    }
    return differs;
}

// Whether the strings of the call at `text` have a hole that Moss would not fill: one
// with a name or a position in it, or any hole if the function takes no format.
static bool has_unfilled_hole(const char *text, bool takes_format) {
    const char *end = text + strcspn(text, ";\n");
    for (text += strcspn(text, "\";\n"); text < end; text++) {
        if (*text != '{') continue;
        text++;
        if (!takes_format || !strchr("{}:", *text)) return true;
    }
    return false;
}

// Whether the call at `text` has a hole for a number in another base, such as `{:08x}`.
static bool has_radix_hole(const char *text) {
    const char *end = text + strcspn(text, ";\n");
    for (; text < end; text++) {
        if (text[0] == '{' && text[1] == ':' && strchr("xXbo", text[strcspn(text, "}") - 1])) {
            return true;
        }
    }
    return false;
}

bool report_macro(Checker *checker, const Node *unwrap) {
    const Node *name = unwrap->operand;
    char next = span_next_byte(unwrap->span);
    if (unwrap->kind != NODE_UNWRAP || name->kind != NODE_NAME || (next != '(' && next != '[')) {
        return false;
    }
    if (!habit_find(macro_habits, name->name) || !name_is_unknown(checker, name)) return false;
    Diagnostic *error = check_error(checker, "other-language", unwrap->span, "there are no macros");
    const char *arguments = unwrap->span.source->text + unwrap->span.end;
    bool takes_format = words_include("print println eprint eprintln format", name->name);
    if (next == '(' && has_unfilled_hole(arguments, takes_format)) {
        diagnostic_withhold_fix(
            error, takes_format
                       ? "a hole is `{}`, and its value comes after the format"
                       : "the message is a plain string; fill its holes with `text::format`");
    } else if (takes_format && has_misread_format(arguments)) {
        error->takes_no_fix = true;
        diagnostic_hint(error,
                        "in a format with no `{}`, write each brace once and each `%%` twice");
    } else if (takes_format && has_radix_hole(arguments)) {
        diagnostic_withhold_fix(error, "a negative number keeps its sign in every base");
    }
    return advise(checker, error, macro_habits, (Identifier){name->name, unwrap->span});
}
