// Fuzzes both parsers. A file's first declaration picks its parser, so each input follows one of
// each.
#include "frontend/ast/ast.h"
#include "test/fuzz/targets/exercise.h"

#include <stdlib.h>

static void parse_after(const char *opening, const uint8_t *bytes, size_t size) {
    Context context = {0};
    Text text = {0};
    text_append(&context.arena, &text, opening);
    text_append_bytes(&context.arena, &text, bytes, size);
    const FileSyntax *file =
        parse_file(&context, input_source(&context, input_alone(text.items, text.count)));
    require(file->has_errors == (context.diagnostics.error_count > 0), "a bad tree has an error");

    char *printed = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&printed, &length);
    ast_print(file, out);
    fclose(out);
    free(printed);
    exercise_finish(&context);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    parse_after("use io;\n", bytes, size);
    parse_after("mod classic;\n", bytes, size);
    return 0;
}
