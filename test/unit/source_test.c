// Decoding source files, and positions in them.
#include "frontend/base/context.h"
#include "frontend/base/limits.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

typedef struct {
    const char *bytes;
    size_t size;
    const char *expected;
} Encoded;

#define BYTES(literal) literal, sizeof(literal) - 1

static void every_encoding_reads_as_the_clean_text(void **state) {
    (void)state;
    static const Encoded CASES[] = {
        {BYTES(""), ""},
        {BYTES("\xEF\xBB\xBFx\n"), "x\n"},
        {BYTES("x\r\ny\rz\r\r\n"), "x\ny\nz\n\n"},
        {BYTES("\xFF\xFEx\0\r\0\n\0\xE9\0"), "x\né"},
        {BYTES("\xFE\xFF\0x\xD8\x3D\xDE\x00"), "x😀"},
    };
    Context context = {0};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Source *source = source_from_bytes(&context, "a.ms", CASES[i].bytes, CASES[i].size);
        assert_string_equal(source->text, CASES[i].expected);
    }
    assert_int_equal(context.diagnostics.error_count, 0);
    context_free(&context);
}

static void a_bad_encoding_is_one_error_with_its_cause(void **state) {
    (void)state;
    static const Encoded CASES[] = {
        {BYTES("x\xE9 \xE9 "), "Latin-1"},
        {BYTES("x\xC0\x80"), "overlong"},
        {BYTES("x\xED\xA0\x80"), "surrogate"},
        {BYTES("x\xF4\x90\x80\x80"), "past U+10FFFF"},
        {BYTES("x\xE2\x82"), "cut short"},
        {BYTES("x\0y\0"), "NUL"},
        {BYTES("\xFF\xFEx\0\x3D\xD8"), "surrogate pair"},
        {BYTES("\xFF\xFEx\0y"), "cut short"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context context = {0};
        assert_true(
            source_from_bytes(&context, "a.ms", CASES[i].bytes, CASES[i].size)->has_encoding_error);
        assert_int_equal(context.diagnostics.error_count, 1);
        const Diagnostic *error = context.diagnostics.list.items[0];
        assert_non_null(strstr(error->message, CASES[i].expected));
        assert_int_equal(span_position(error->span).column, 2);
        context_free(&context);
    }
}

static void columns_count_code_points(void **state) {
    (void)state;
    Context context = {0};
    Text text = {0};
    text_append(&context.arena, &text, "é\n");
    for (int i = 0; i < 100; i++) text_append(&context.arena, &text, "数");
    const Source *source = source_from_bytes(&context, "a.ms", text.items, text.count);
    for (uint32_t i = 0; i <= 100; i++) {
        Position position = span_position((Span){source, 3 + 3 * i, 3 + 3 * i});
        assert_int_equal(position.line, 2);
        assert_int_equal(position.column, i + 1);
    }
    context_free(&context);
}

static void a_file_is_read_or_gives_a_reason(void **state) {
    (void)state;
    Context context = {0};
    const char *reason = NULL;
    char path[] = "/tmp/moss-source-XXXXXX";
    int descriptor = mkstemp(path);
    assert_int_equal(write(descriptor, "x\r\n", 3), 3);
    assert_string_equal(source_read(&context, path, &reason)->text, "x\n");

    assert_int_equal(ftruncate(descriptor, (off_t)SOURCE_SIZE_LIMIT + 1), 0);
    assert_int_equal(source_read(&context, path, &reason)->length, 0);
    assert_string_equal(VECTOR_LAST(&context.diagnostics.list)->code, "file-too-large");

    close(descriptor);
    unlink(path);
    assert_null(source_read(&context, path, &reason));
    assert_string_equal(reason, "no such file or directory");
    assert_null(source_read(&context, "/", &reason));
    assert_string_equal(reason, "it is a directory, not a file");
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_reads_as_the_clean_text),
        cmocka_unit_test(a_bad_encoding_is_one_error_with_its_cause),
        cmocka_unit_test(columns_count_code_points),
        cmocka_unit_test(a_file_is_read_or_gives_a_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
