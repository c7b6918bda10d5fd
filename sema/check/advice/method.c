// Turns `value.method(…)`, which Moss does not have, into the call of a function that it does.
#include "sema/check/checker.h"

#include <string.h>

typedef struct {
    TypeKind receiver;
    int argument_count; // Between the method's parentheses.
    const char *names;
    const char *start;   // The call up to its first argument; `%s` is the method's own name.
    const char *pitfall; // How the function differs from the method in other languages, if it does.
} Method;

enum { ANY_COUNT = -1 };

#define GIVES_UNIT "where there is none, it gives the unit value and not -1"
#define ASCII_SPACE "only ASCII white space counts"

// clang-format off
static const Method methods[] = {
    {TYPE_LIST, 0, "len length size", .start = "len("},
    {TYPE_LIST, 1, "append add push_back", .start = "list::push(&"},
    {TYPE_LIST, 1, "index indexOf", "list::index_of(", GIVES_UNIT},
    {TYPE_LIST, 1, "remove", "list::remove(&", "it takes an index, not an item"},
    {TYPE_LIST, 1, "join", .start = "text::join("},
    {TYPE_LIST, 0, "reverse", .start = "list::%s(&"},
    {TYPE_LIST, 0, "sort", "list::sort(&", "it sorts by `<`, so numbers go by size and not as text"},
    {TYPE_LIST, 0, "pop", "list::pop(&", "for an empty list, it gives the unit value"},
    {TYPE_LIST, 1, "pop", "list::remove(&", "an index is never negative"},
    {TYPE_LIST, 1, "push sort_by_key", .start = "list::%s(&"},
    {TYPE_LIST, 1, "sort_by", "list::sort_by(&", "its function says whether `a` comes before `b`"},
    {TYPE_LIST, 2, "insert", "list::insert(&", "an index below 0 or past the length panics"},
    {TYPE_LIST, 2, "swap", .start = "list::%s(&"},
    {TYPE_LIST, 0, "first last sum min max", .start = "list::%s("},
    {TYPE_LIST, 1, "get map filter contains find any all zip", .start = "list::%s("},
    {TYPE_LIST, 2, "fold", .start = "list::%s("},
    {TYPE_STR, 0, "len size", .start = "len("},
    {TYPE_STR, 0, "length", "len(", "it counts bytes, not characters"},
    {TYPE_STR, 0, "strip trim", "text::trim(", ASCII_SPACE},
    {TYPE_STR, 1, "strip", .start = "text::trim_any("},
    {TYPE_STR, 0, "upper to_uppercase", "text::to_upper(", "`ß` and its like stay as they are"},
    {TYPE_STR, 0, "lower to_lowercase", "text::to_lower(", "each letter stays one code point"},
    {TYPE_STR, 1, "center", "text::center(", "an odd space goes at the end"},
    {TYPE_STR, 2, "center", "text::center(", "an odd fill goes at the end"},
    {TYPE_STR, 1, "startswith", .start = "text::starts_with("},
    {TYPE_STR, 1, "endswith", .start = "text::ends_with("},
    {TYPE_STR, 0, "parse", "text::parse_i64(", "`text::parse_f64` reads a float"},
    {TYPE_STR, 1, "find index indexOf", "text::find(", GIVES_UNIT},
    {TYPE_STR, ANY_COUNT, "format", "text::format(", "a hole has no name and no position"},
    {TYPE_STR, 0, "lines", .start = "text::%s("},
    {TYPE_STR, 1, "contains count starts_with ends_with repeat", .start = "text::%s("},
    {TYPE_STR, 1, "split", "text::split(", "an empty separator gives the code points"},
    {TYPE_STR, 0, "split split_whitespace", "text::words(", ASCII_SPACE},
    {TYPE_STR, 2, "replace", "text::replace(", "it replaces all; `text::replace_first` only one"},
    {TYPE_F64, 0, "abs sqrt floor ceil round", .start = "math::%s("},
    {TYPE_F64, 1, "min max", .start = "math::%s("},
    {TYPE_F64, 1, "pow", "math::pow(", "it works in its arguments' type, and can overflow"},
    {TYPE_F64, 2, "clamp", .start = "math::%s("},
};

// Methods whose counterpart has another name, or takes its arguments in another order.
static const struct {
    const char *module; // That declares the receiver's type; `text` for a string.
    const char *names;
    const char *hint;
} counterparts[] = {
    {"text", "join", "write `text::join(parts, separator)`, with the separator last"},
    {"queue", "pop", "`queue::pop_back(&q)` takes from the back, and `queue::pop(&q)` from the front"},
    {"queue", "popleft pop_front shift", "`queue::pop(&q)` takes from the front, or gives the unit value"},
    {"queue", "append push_back", "`queue::push(&q, x)` adds at the back"},
    {"queue", "appendleft unshift", "`queue::push_front(&q, x)` adds at the front"},
    {"dict", "update extend", "`dict::merge(&d, other)` copies in the entries of another table"},
    {"dict", "items entries", "`dict::pairs(d)` gives the keys with their values"},
    {"dict", "pop", "`dict::take(&d, key)` removes a key and gives its value, or the unit value"},
};
// clang-format on

// Counts the arguments of the call that `text` starts with, if it does.
static int count_arguments(const char *text) {
    int count = 0;
    bool is_in_argument = false;
    if (*text++ != '(') return 0;
    for (int depth = 1; *text; text++) {
        if (strchr(")]}", *text) && --depth == 0) break;
        if (strchr(" \t\n", *text)) continue;
        count += !is_in_argument;
        is_in_argument = depth > 1 || *text != ',';
        if (strchr("([{", *text)) depth++;
        if (*text != '"' && *text != '\'') continue;
        char quote = *text++;
        for (; text[0] && text[1] && *text != quote; text++) text += *text == '\\';
        if (!*text) break;
    }
    return count;
}

// The row for this many arguments, or else the first for this name.
static const Method *method_find(TypeKind receiver, Name name, int count) {
    const Method *first = NULL;
    for (const Method *method = methods; method < methods + COUNT_OF(methods); method++) {
        if (method->receiver != receiver || !words_include(method->names, name)) continue;
        if (method->argument_count == count) return method;
        if (!first) first = method;
    }
    return first;
}

// `arguments` is the text after the method's name.
static Method library_call(Checker *checker, const Type *type, Name name, const char *arguments) {
    int count = count_arguments(arguments);
    const Method *row = method_find(type_is_number(type) ? TYPE_F64 : type->kind, name, count);
    if (!row && strcmp(name, "to_string") == 0) {
        return (Method){.start = "text::format(\"{}\", ", .pitfall = format_pitfall(type)};
    }
    if (!row) return (Method){0};
    Method method = *row;
    const char *hole = strstr(method.start, "%s");
    if (hole) {
        method.start = arena_format(checker->arena, "%.*s%s%s", (int)(hole - method.start),
                                    method.start, name, hole + 2);
    }
    if (method.argument_count != count && method.argument_count != ANY_COUNT) {
        method.pitfall =
            arena_format(checker->arena, "it takes %d argument%s in all", method.argument_count + 1,
                         plural((uint32_t)method.argument_count + 1));
    } else if (strcmp(name, "split") == 0 && strncmp(arguments, "(\"", 2) == 0 &&
               arguments[2] != '"') {
        method.pitfall = NULL; // The separator is not empty.
    } else if (strncmp(arguments, "(&", 2) == 0) {
        method.pitfall = "a value that is only read takes no `&`";
    }
    return method;
}

static const char *counterpart_hint(const Type *type, Name name) {
    for (size_t i = 0; i < COUNT_OF(counterparts); i++) {
        const char *module = counterparts[i].module;
        bool is_owner = type->origin ? module_is_standard(type->origin->scope->module, module)
                                     : type->kind == TYPE_STR && strcmp(module, "text") == 0;
        if (is_owner && words_include(counterparts[i].names, name)) return counterparts[i].hint;
    }
    return NULL;
}

// A function of the library may share no more than its name with another language's method.
static const char *namesake_pitfall(const Type *type, Name name, const char *arguments) {
    if (!type->origin || !type->origin->scope->module->is_standard) return NULL;
    static const char *const agreed[] = {"size clear keys values", "has get contains", "set"};
    size_t count = (size_t)count_arguments(arguments);
    if (count < COUNT_OF(agreed) && words_include(agreed[count], name)) return NULL;
    return "see its description first: it may differ from the method of that name";
}

static bool takes_first(Checker *checker, const Declaration *declaration, Type *type) {
    if (declaration->type_parameters.count > 0) return type->origin != NULL;
    const Function *function = declaration->function;
    if (!function || is_poison(function->type)) return false;
    Type *first = function->type->members.items[0];
    return first->kind == TYPE_REFERENCE ? first->item == type
                                         : type_converts(checker, type, first);
}

// Looks for a function of this name, declared where the type is or where the call is.
static const char *declared_call(Checker *checker, const Node *field, Type *type) {
    Name name = field->member.name.name;
    const Module *here = checker->scope->module;
    const Module *owner = type->origin ? type->origin->scope->module : here;
    const Declaration *found = map_get(&owner->declarations_by_name, name);
    if (!found || found->kind != DECLARATION_FUNCTION || (owner != here && !found->is_public)) {
        return NULL;
    }
    SlotList parameters = found->node->function->parameters;
    if (parameters.count == 0 || !takes_first(checker, found, type)) return NULL;
    // Inside `height`, `height(t)` would never end, though `height(t.left)` does.
    for (const Checker *around = checker; around && owner == here; around = around->enclosing) {
        bool is_inside = around->function && around->function->name == name;
        if (is_inside && plain_variable_name(checker, field->member.base)) return NULL;
    }
    return arena_format(checker->arena, "%s%s%s(%s", owner == here ? "" : owner->name,
                        owner == here ? "" : "::", name,
                        parameters.items[0].type->kind == NODE_REFERENCE ? "&" : "");
}

// `rest` is the text after the method's name, which may not be called at all, as in `l.length`.
static void offer_call(Checker *checker, Diagnostic *error, const Node *field, const char *start) {
    const char *rest = field->span.source->text + field->span.end;
    bool is_called = rest[0] == '(';
    bool has_arguments = is_called && rest[1] != ')';
    const char *call = arena_format(checker->arena, "%s%s", start,
                                    span_text(checker->arena, field->member.base->span));
    Span span = field->span;
    if (is_called) span.end += has_arguments ? 1 : 2;
    diagnostic_fix(error, span,
                   arena_format(checker->arena, "%s%s", call, has_arguments ? ", " : ")"),
                   "write `%s%s)`", call, has_arguments ? ", …" : "");
}

static void advise_otherwise(Diagnostic *error, const Node *field, const Type *type) {
    Name name = field->member.name.name;
    Span call = {field->span.source, field->member.base->span.end, field->span.end + 2};
    bool has_no_arguments = strncmp(call.source->text + field->span.end, "()", 2) == 0;
    if (has_no_arguments && words_include("clone copy to_owned to_vec iter into_iter", name)) {
        uint32_t start = field->span.start;
        bool may_change_copy = (start > 0 && call.source->text[start - 1] == '&') ||
                               (span_next_byte(call) == '.' && !strstr(name, "iter"));
        if (may_change_copy) diagnostic_withhold_fix(error, "to change a copy, name it first");
        diagnostic_fix(error, call, "",
                       "leave it out: a value is used as it is, and is never shared");
    } else if (has_no_arguments && type->kind == TYPE_UNION && strcmp(name, "unwrap") == 0) {
        diagnostic_fix(error, call, "!", "write `!` to panic on a failure");
    } else if (type->kind == TYPE_UNION) {
        diagnostic_hint(error, "a union must be taken apart first, with `match` or `is`");
    } else if (type_is_sequence(type)) {
        diagnostic_hint(error, "the `%s` module has functions for this type",
                        type->kind == TYPE_STR ? "text" : "list");
    } else if (span_next_byte(field->span) == '(') {
        diagnostic_hint(error, "write a function that takes the value as its first argument");
    }
}

void report_no_field(Checker *checker, const Node *field, Type *type) {
    Identifier name = field->member.name;
    Diagnostic *error = check_error(
        checker, "unknown-field", name.span, "`%s` has no field `%s`%s", spell(checker, type),
        name.name, span_next_byte(field->span) == '(' ? ", and there are no methods" : "");
    const char *counterpart = counterpart_hint(type, name.name);
    if (counterpart) {
        diagnostic_hint(error, "%s", counterpart);
        return;
    }
    const char *arguments = field->span.source->text + field->span.end;
    Method method = library_call(checker, type, name.name, arguments);
    if (method.start && strchr(method.start, '&') && !method.pitfall &&
        !starts_statement(field->span)) {
        method.pitfall = "it changes the list in place, and gives no value";
    }
    if (!method.start && span_next_byte(field->span) == '(') {
        method.start = declared_call(checker, field, type);
        method.pitfall = namesake_pitfall(type, name.name, arguments);
    }
    if (method.start) {
        error->takes_no_fix |= method.pitfall != NULL;
        offer_call(checker, error, field, method.start);
        if (method.pitfall) diagnostic_hint(error, "%s", method.pitfall);
    } else if (!explain_lost_narrowing(checker, error, type)) {
        advise_otherwise(error, field, type);
    }
}
