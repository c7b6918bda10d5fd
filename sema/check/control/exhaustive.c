// Exhaustiveness checking, by Maranget's pattern matrices. A `match` must take every value of its
// subject, and the error should name the values that it misses, but there are far too many to try
// one by one. So the patterns become the rows of a matrix whose columns are the parts of the
// subject. The first column is split into the classes of value that its patterns tell apart, and
// each class keeps the rows that take it, less that column. For two values of an enum {a, b}:
//
//     (a, _)          first is a:  (_)   a row of wildcards: covered
//     (_, a)    =>    first is b:  (a)   =>   second is a:  covered
//                                             second is b:  no rows, so (b, b) is missing
//
// A union splits into its members, an integer or enum into intervals, and a tuple into a column for
// each part. A missing value is a *gap*, the literature's witness. An arm with a guard may fail, so
// it adds no row. The problem is NP-hard, hence the limits on steps and rows.
//
// Invariant: every row, and every gap that is found, has exactly one entry for each column.
#include "frontend/base/limits.h"
#include "sema/check/checker.h"

#include <assert.h>
#include <stdlib.h>

enum { SHOWN_GAP_LIMIT = 12 };

// Rows, columns and gaps are all linked lists, so that the smaller tables share their tails.
typedef struct Row {
    const Pattern *first; // NULL matches anything.
    const struct Row *rest;
} Row;

typedef struct Column {
    Type *type;
    const struct Column *rest;
} Column;

typedef struct Gap {
    const char *first;
    const struct Gap *rest;
} Gap;

typedef VECTOR(const Row *) RowList;
typedef VECTOR(const Gap *) GapList;

typedef struct {
    Checker *checker;
    Arena scratch;
    const char *anything; // How the syntax spells a pattern that takes any value.
    uint64_t steps;
    uint64_t rows_made;
} Search;

static GapList find_gaps(Search *search, const Column *columns, RowList rows);

static bool is_exhausted(const Search *search) {
    return search->steps > EXHAUSTIVE_STEP_LIMIT || search->rows_made > EXHAUSTIVE_ROW_LIMIT;
}

static bool wants_more(const Search *search, GapList gaps) {
    return gaps.count <= SHOWN_GAP_LIMIT && !is_exhausted(search);
}

static const Row *row_new(Search *search, const Pattern *first, const Row *rest) {
    Row *row = ARENA_NEW(&search->scratch, Row);
    *row = (Row){first, rest};
    search->rows_made++;
    return row;
}

static void add_gap(Search *search, GapList *gaps, const char *first, const Gap *rest) {
    if (gaps->count > SHOWN_GAP_LIMIT) return;
    Gap *gap = ARENA_NEW(&search->scratch, Gap);
    *gap = (Gap){first, rest};
    VECTOR_PUSH(&search->scratch, gaps, gap);
}

static bool takes_all(const Pattern *pattern, const Type *type) {
    return !pattern || (pattern->kind == PATTERN_TYPE && pattern->type == type);
}

// Adds a row for each alternative that can match.
static void add_row(Search *search, RowList *rows, const Row *row) {
    const Pattern *first = row->first;
    if (!first || first->kind != PATTERN_EITHER) {
        if (!first || first->type->kind != TYPE_VOID) VECTOR_PUSH(&search->scratch, rows, row);
        return;
    }
    for (uint32_t i = 0; i < first->items.count; i++) {
        add_row(search, rows, row_new(search, first->items.items[i], row->rest));
    }
}

// Integers and enum members are ordered by keys that compare as unsigned numbers.
typedef struct {
    uint64_t low;
    uint64_t high;
} Interval;

static uint64_t key_bias(const Type *type) {
    return type_is_signed(type) ? (uint64_t)1 << 63 : 0;
}

static Interval domain_of(const Type *type) {
    if (type->kind == TYPE_ENUM) return (Interval){0, type->field_names.count - 1};
    uint64_t least = type_is_signed(type) ? (uint64_t)1 << (type_bits(type) - 1) : 0;
    return (Interval){integer_wrap(type, least) ^ key_bias(type),
                      integer_wrap(type, least - 1) ^ key_bias(type)};
}

static Interval interval_of(const Pattern *pattern) {
    uint64_t low = pattern->low->bits ^ key_bias(pattern->type);
    if (pattern->kind == PATTERN_VALUE) return (Interval){low, low};
    uint64_t high = pattern->high->bits ^ key_bias(pattern->type);
    return (Interval){low, pattern->is_inclusive ? high : high - 1};
}

static const char *key_text(Search *search, const Type *type, uint64_t key) {
    Arena *arena = &search->scratch;
    if (type->kind == TYPE_ENUM) {
        return arena_format(arena, "%s::%s", spell(search->checker, type),
                            type->field_names.items[key]);
    }
    if (type_is_signed(type)) return arena_format(arena, "%lld", (long long)(key ^ key_bias(type)));
    return arena_format(arena, "%llu", (unsigned long long)key);
}

static void add_interval_gaps(Search *search, GapList *gaps, const Type *type, Interval interval,
                              GapList rests) {
    for (uint32_t i = 0; i < rests.count; i++) {
        if (type->kind != TYPE_ENUM && interval.low != interval.high) {
            add_gap(search, gaps,
                    arena_format(&search->scratch, "%s..=%s", key_text(search, type, interval.low),
                                 key_text(search, type, interval.high)),
                    rests.items[i]);
            continue;
        }
        for (uint64_t n = 0; n <= interval.high - interval.low && gaps->count <= SHOWN_GAP_LIMIT;
             n++) {
            add_gap(search, gaps, key_text(search, type, interval.low + n), rests.items[i]);
        }
    }
}

static int compare_keys(const void *left, const void *right) {
    uint64_t first = *(const uint64_t *)left;
    uint64_t second = *(const uint64_t *)right;
    return (first > second) - (first < second);
}

// The keys at which the set of matching rows can change, in order.
static uint64_t *split_points(Search *search, const Type *type, RowList rows, uint32_t *count) {
    Interval domain = domain_of(type);
    uint64_t *points = ARENA_ARRAY(&search->scratch, uint64_t, (2 * (size_t)rows.count) + 1);
    points[(*count)++] = domain.low;
    for (uint32_t i = 0; i < rows.count; i++) {
        if (takes_all(rows.items[i]->first, type)) continue;
        Interval interval = interval_of(rows.items[i]->first);
        points[(*count)++] = interval.low;
        if (interval.high < domain.high) points[(*count)++] = interval.high + 1;
    }
    qsort(points, *count, sizeof *points, compare_keys);
    return points;
}

// Specialises the matrix: returns the tail of each row that takes `key`. With no key, returns the
// tails of the rows that take any value, which are Maranget's default matrix.
static RowList rests_taking(Search *search, const Type *type, RowList rows, const uint64_t *key) {
    RowList rests = {0};
    search->steps += rows.count;
    for (uint32_t i = 0; i < rows.count; i++) {
        const Pattern *first = rows.items[i]->first;
        bool takes = takes_all(first, type);
        if (!takes && key) {
            takes = interval_of(first).low <= *key && *key <= interval_of(first).high;
        }
        if (takes) VECTOR_PUSH(&search->scratch, &rests, rows.items[i]->rest);
    }
    search->rows_made += rests.count;
    return rests;
}

static GapList split_scalar(Search *search, const Column *columns, RowList rows) {
    const Type *type = columns->type;
    GapList gaps = {0};
    uint32_t count = 0;
    const uint64_t *points = split_points(search, type, rows, &count);
    for (uint32_t i = 0; i < count && wants_more(search, gaps); i++) {
        if (i + 1 < count && points[i + 1] == points[i]) continue;
        Interval interval = {points[i], i + 1 < count ? points[i + 1] - 1 : domain_of(type).high};
        RowList rests = rests_taking(search, type, rows, &interval.low);
        add_interval_gaps(search, &gaps, type, interval, find_gaps(search, columns->rest, rests));
    }
    return gaps;
}

static GapList split_union(Search *search, const Column *columns, RowList rows) {
    GapList gaps = {0};
    TypeList members = columns->type->members;
    for (uint32_t m = 0; m < members.count && wants_more(search, gaps); m++) {
        Column narrowed = {members.items[m], columns->rest};
        RowList kept = {0};
        search->steps += rows.count;
        for (uint32_t i = 0; i < rows.count; i++) {
            const Pattern *first = rows.items[i]->first;
            if (first && type_case_index(first->type, narrowed.type) < 0) continue;
            bool is_whole = !first || first->kind == PATTERN_TYPE;
            VECTOR_PUSH(&search->scratch, &kept,
                        row_new(search, is_whole ? NULL : first, rows.items[i]->rest));
        }
        GapList found = find_gaps(search, &narrowed, kept);
        for (uint32_t i = 0; i < found.count; i++) {
            const Gap *gap = found.items[i];
            bool is_whole = gap->first == search->anything;
            add_gap(search, &gaps, is_whole ? spell(search->checker, narrowed.type) : gap->first,
                    gap->rest);
        }
    }
    return gaps;
}

static void add_tuple_gap(Search *search, GapList *gaps, const Gap *parts, uint32_t count) {
    Text text = {0};
    for (uint32_t i = 0; i < count; i++, parts = parts->rest) {
        text_append_format(&search->scratch, &text, "%s%s", i == 0 ? "(" : ", ", parts->first);
    }
    text_append(&search->scratch, &text, ")");
    add_gap(search, gaps, text_string(&text), parts);
}

static GapList split_tuple(Search *search, const Column *columns, RowList rows) {
    TypeList members = columns->type->members;
    const Column *wider = columns->rest;
    for (uint32_t m = members.count; m-- > 0;) {
        Column *column = ARENA_NEW(&search->scratch, Column);
        *column = (Column){members.items[m], wider};
        wider = column;
    }
    RowList spread = {0};
    for (uint32_t i = 0; i < rows.count; i++) {
        const Pattern *first = rows.items[i]->first;
        const Row *row = rows.items[i]->rest;
        for (uint32_t m = members.count; m-- > 0;) {
            row = row_new(search, takes_all(first, columns->type) ? NULL : first->items.items[m],
                          row);
        }
        VECTOR_PUSH(&search->scratch, &spread, row);
    }
    GapList found = find_gaps(search, wider, spread);
    GapList gaps = {0};
    for (uint32_t i = 0; i < found.count; i++) {
        add_tuple_gap(search, &gaps, found.items[i], members.count);
    }
    return gaps;
}

static bool has_catch_all(Search *search, const Column *columns, RowList rows) {
    for (uint32_t i = 0; i < rows.count; i++) {
        const Column *column = columns;
        const Row *row = rows.items[i];
        for (; column && takes_all(row->first, column->type); column = column->rest) {
            row = row->rest;
            search->steps++;
        }
        assert(!column == !row);
        if (!column) return true;
    }
    return false;
}

static GapList find_gaps(Search *search, const Column *columns, RowList rows) {
    GapList gaps = {0};
    if (is_exhausted(search) || has_catch_all(search, columns, rows)) return gaps;
    // No row matched the choices that led here. The callers spell the gap as they return.
    if (!columns) {
        VECTOR_PUSH(&search->scratch, &gaps, NULL);
        return gaps;
    }
    RowList plain = {0};
    for (uint32_t i = 0; i < rows.count; i++) add_row(search, &plain, rows.items[i]);
    Type *type = columns->type;
    RowList defaults = rests_taking(search, type, plain, NULL);
    // Split the column only if some pattern in it tells values apart.
    if (defaults.count < plain.count) {
        if (type->kind == TYPE_UNION) return split_union(search, columns, plain);
        if (type->kind == TYPE_TUPLE) return split_tuple(search, columns, plain);
        if (type_is_integer(type) || type->kind == TYPE_ENUM) {
            return split_scalar(search, columns, plain);
        }
    }
    // No list of constants covers any other type, so only the rows that take anything count.
    GapList rests = find_gaps(search, columns->rest, defaults);
    for (uint32_t i = 0; i < rests.count; i++) {
        add_gap(search, &gaps, search->anything, rests.items[i]);
    }
    return gaps;
}

static void report_gaps(Search *search, GapList gaps, Span span) {
    Checker *checker = search->checker;
    Text list = {0};
    for (uint32_t i = 0; i < gaps.count && i < SHOWN_GAP_LIMIT; i++) {
        assert(!gaps.items[i]->rest); // The subject is the only column.
        text_append_format(checker->arena, &list, "%s`%s`", i == 0 ? "" : ", ",
                           gaps.items[i]->first);
    }
    Diagnostic *error =
        check_error(checker, "not-exhaustive", span, "this `match` is not exhaustive: missing %s%s",
                    text_string(&list), gaps.count > SHOWN_GAP_LIMIT ? " and more" : "");
    diagnostic_hint(error, "add an arm for each, or `%s => …` for all the rest", search->anything);
}

void check_exhaustive(Checker *checker, const Match *match, Span span) {
    Search search = {.checker = checker, .anything = is_classic(checker) ? "nil" : "_"};
    RowList rows = {0};
    for (uint32_t i = 0; i < match->tests.count; i++) {
        const MatchTest *test = &match->tests.items[i];
        if (!match->arms.items[test->arm].guard) {
            add_row(&search, &rows, row_new(&search, test->pattern, NULL));
        }
    }
    Column subject = {match->subject->type, NULL};
    // A union is split even if no arm looks into it, so that the error names the missing members.
    GapList gaps = subject.type->kind == TYPE_UNION ? split_union(&search, &subject, rows)
                                                    : find_gaps(&search, &subject, rows);
    if (gaps.count > 0) {
        report_gaps(&search, gaps, span);
    } else if (is_exhausted(&search)) {
        check_error(checker, "not-exhaustive", span,
                    "this `match` is too intricate to prove exhaustive in %d steps; end it with "
                    "`%s => …`",
                    EXHAUSTIVE_STEP_LIMIT, search.anything);
    }
    arena_free(&search.scratch);
}
