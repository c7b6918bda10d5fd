// Holds the kernel's text against the C library's, and checks that its hashes spread.
#include "runtime/shared/ieee.h"
#include "runtime/shared/shared.h"
#include "test/unit/runtime/support.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef char Text[MOSS_NUMBER_TEXT_SIZE];

static const char *ended(char *text, size_t length) {
    text[length] = '\0';
    return text;
}

static void integers_match_printf(void **state) {
    (void)state;
    uint64_t seed = 1;
    Text ours;
    Text theirs;
    for (int i = 0; i < 20000; i++) {
        uint64_t value = random_word(&seed) >> (i % 64);
        int digits = 1 + (i % 25);
        snprintf(theirs, sizeof theirs, "-%.*" PRIu64, digits, value);
        assert_string_equal(ended(ours, moss_integer_text(ours, value, true, 10, digits)), theirs);
        snprintf(theirs, sizeof theirs, "%.*" PRIx64, digits, value);
        assert_string_equal(ended(ours, moss_integer_text(ours, value, false, 16, digits)), theirs);
        snprintf(theirs, sizeof theirs, "%" PRIo64, value);
        assert_string_equal(ended(ours, moss_integer_text(ours, value, false, 8, -1)), theirs);
    }
    assert_string_equal(ended(ours, moss_integer_text(ours, 5, false, 2, 0)), "101");
    assert_string_equal(ended(ours, moss_integer_text(ours, 0, false, 10, 0)), "0");
}

static void floats_are_spelled_as_in_python(void **state) {
    (void)state;
    static const struct {
        double value;
        const char *text;
    } cases[] = {
        {0.0, "0.0"},        {-0.0, "-0.0"},         {1.0, "1.0"},
        {0.5, "0.5"},        {-123.456, "-123.456"}, {1e15, "1000000000000000.0"},
        {1e16, "1e+16"},     {1e23, "1e+23"},        {0.0001, "0.0001"},
        {1.5e-5, "1.5e-05"}, {5e-324, "5e-324"},     {DBL_MAX, "1.7976931348623157e+308"},
        {INFINITY, "inf"},   {-INFINITY, "-inf"},    {NAN, "nan"},
        {-NAN, "nan"},
    };
    Text text;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(ended(text, moss_f64_text(text, cases[i].value, -1)), cases[i].text);
    }
    assert_string_equal(ended(text, moss_f32_text(text, 0.1F, -1)), "0.1");
    assert_string_equal(ended(text, moss_f32_text(text, FLT_MAX, -1)), "3.4028235e+38");
    assert_string_equal(ended(text, moss_f32_text(text, 0.1F, 10)), "0.1000000015");
}

static bool reads_back(const char *text, double value, bool is_single) {
    return (is_single ? strtof(text, NULL) : strtod(text, NULL)) == value;
}

static int significant_digits(const char *text) {
    text += strspn(text, "0.");
    size_t length = strcspn(text, "e");
    while (text[length - 1] == '0' || text[length - 1] == '.') length--;
    return (int)length - (memchr(text, '.', length) != NULL);
}

// The text reads back, one digit fewer would not, and no text of its length is closer.
static void check_shortest(double value, bool is_single) {
    if (!isfinite(value) || value == 0) return;
    Text ours;
    Text theirs;
    ended(ours, is_single ? moss_f32_text(ours, (float)value, -1) : moss_f64_text(ours, value, -1));
    assert_true(reads_back(ours, value, is_single));
    int digits = significant_digits(ours);
    if (digits > 1) {
        snprintf(theirs, sizeof theirs, "%.*e", digits - 2, value);
        assert_false(reads_back(theirs, value, is_single));
    }
    snprintf(theirs, sizeof theirs, "%.*e", digits - 1, value);
    if (reads_back(theirs, value, is_single)) {
        assert_true(strtold(ours, NULL) == strtold(theirs, NULL));
    }
}

static void check_shortest_around(double value) {
    check_shortest(nextafter(value, 0), false);
    check_shortest(value, false);
    check_shortest(nextafter(value, INFINITY), false);
    check_shortest(nextafterf((float)value, 0), true);
    check_shortest((float)value, true);
    check_shortest(nextafterf((float)value, INFINITY), true);
}

static void shortest_text_is_shortest_and_closest(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int power = -1074; power < 1024; power++) check_shortest_around(ldexp(1, power));
    for (int power = -323; power < 309; power++) check_shortest_around(pow(10, power));
    for (int i = 0; i < 20000; i++) {
        uint64_t bits = random_word(&seed);
        check_shortest((Float64){.bits = bits >> 1}.value, false);
        check_shortest((Float32){.bits = (uint32_t)bits >> 1}.value, true);
        check_shortest_around((double)(bits >> (i % 64)) / pow(10, i % 23));
    }
}

static void check_fixed(double value, int precision) {
    if (isnan(value)) return;
    Text ours;
    Text theirs;
    snprintf(theirs, sizeof theirs, "%.*f", precision, value);
    assert_string_equal(ended(ours, moss_f64_text(ours, value, precision)), theirs);
}

static void fixed_text_matches_printf(void **state) {
    (void)state;
    uint64_t seed = 3;
    for (int i = 0; i < 10000; i++) {
        check_fixed((Float64){.bits = random_word(&seed)}.value, i % MOSS_PRECISION_LIMIT);
        check_fixed((double)(random_word(&seed) >> (i % 64)) / 1e9, i % 21);
        check_fixed((i - 5000) / 64.0, i % 7); // Many of these are ties.
    }
    check_fixed(-DBL_MAX, MOSS_PRECISION_LIMIT);
    check_fixed(5e-324, MOSS_PRECISION_LIMIT);
    check_fixed(0, MOSS_PRECISION_LIMIT);
}

static void code_points_are_encoded(void **state) {
    (void)state;
    Text text;
    assert_string_equal(ended(text, moss_code_point_text(text, 'a')), "a");
    assert_string_equal(ended(text, moss_code_point_text(text, 0xe9)), "\u00e9");
    assert_string_equal(ended(text, moss_code_point_text(text, 0x800)), "\u0800");
    assert_string_equal(ended(text, moss_code_point_text(text, 0x10ffff)), "\U0010ffff");
    assert_string_equal(ended(text, moss_code_point_text(text, 0xd800)), "\ufffd");
    assert_string_equal(ended(text, moss_code_point_text(text, 0x110000)), "\ufffd");
}

static void check_quoted(const char *text, size_t length, const char *expected) {
    Text quoted;
    assert_string_equal(ended(quoted, moss_quoted_text(quoted, text, length)), expected);
}

static void quoting_escapes_all_but_valid_text(void **state) {
    (void)state;
    check_quoted("\t\b\a\r\n\\\"'\0", 9, "\"\\t\\b\\a\\r\\n\\\\\\\"'\\0\"");
    check_quoted("\x1b\x7f", 2, "\"\\x1b\\x7f\"");
    check_quoted("é😀", 6, "\"é😀\"");
    check_quoted("\xc0\x80", 2, "\"\\xc0\\x80\"");
    check_quoted("\xed\xa0\x80", 3, "\"\\xed\\xa0\\x80\"");
    check_quoted("é", 1, "\"\\xc3\"");
}

static void check_padded(const char *text, size_t width, uint8_t align, const char *expected) {
    Text padded;
    snprintf(padded, sizeof padded, "%s", text);
    size_t length = moss_pad_text(padded, strlen(text), width, align, '*');
    assert_string_equal(ended(padded, length), expected);
}

static void widths_count_code_points(void **state) {
    (void)state;
    check_padded("é", 3, '<', "é**");
    check_padded("é", 3, '>', "**é");
    check_padded("é", 4, '^', "*é**");
    check_padded("-7", 4, '=', "-007");
    check_padded("long", 2, '>', "long");
    assert_int_equal(moss_truncated_length("aé😀b", 8, 3), 7);
    assert_int_equal(moss_truncated_length("ab", 2, 5), 2);
    assert_int_equal(moss_truncated_length("\x80\x80\x80", 3, 2), 2);
}

static void every_bit_and_the_length_change_a_hash(void **state) {
    (void)state;
    char bytes[50] = {0};
    for (size_t length = 1; length <= sizeof bytes; length++) {
        uint64_t plain = moss_rt_hash_bytes(0, bytes, length);
        assert_int_not_equal(plain, moss_rt_hash_bytes(0, bytes, length - 1));
        assert_int_not_equal(plain, moss_rt_hash_bytes(1, bytes, length));
        for (size_t bit = 0; bit < 8 * length; bit++) {
            bytes[bit / 8] = (char)(1 << (bit % 8));
            assert_in_range(__builtin_popcountll(plain ^ moss_rt_hash_bytes(0, bytes, length)), 12,
                            52);
            bytes[bit / 8] = 0;
        }
    }
}

static void similar_keys_fill_buckets_evenly(void **state) {
    (void)state;
    enum { BUCKETS = 256, EACH = 400 };
    int counts[3][BUCKETS] = {0};
    for (uint64_t i = 0; i < (uint64_t)BUCKETS * EACH; i++) {
        Text key;
        uint64_t hash = moss_rt_hash_bytes(0, key, moss_integer_text(key, i, false, 10, 1));
        uint64_t one = 1;
        counts[0][hash % BUCKETS]++;
        counts[1][hash >> 56]++;
        counts[2][moss_hash_ratio(0, false, &one, 1, &i, 1) % BUCKETS]++;
    }
    for (size_t i = 0; i < COUNT_OF(counts) * BUCKETS; i++) {
        assert_in_range(counts[i / BUCKETS][i % BUCKETS], EACH * 3 / 4, EACH * 5 / 4);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integers_match_printf),
        cmocka_unit_test(floats_are_spelled_as_in_python),
        cmocka_unit_test(shortest_text_is_shortest_and_closest),
        cmocka_unit_test(fixed_text_matches_printf),
        cmocka_unit_test(code_points_are_encoded),
        cmocka_unit_test(quoting_escapes_all_but_valid_text),
        cmocka_unit_test(widths_count_code_points),
        cmocka_unit_test(every_bit_and_the_length_change_a_hash),
        cmocka_unit_test(similar_keys_fill_buckets_evenly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
