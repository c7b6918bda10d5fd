// Fuzzes the formatter: it takes whatever parses, and leaves its own output as it is.
#include "frontend/ast/ast.h"
#include "frontend/format/format.h"
#include "test/fuzz/targets/exercise.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Context context = {0};
    Source *source = input_source(&context, input_alone(bytes, size));
    if (!parse_file(&context, source)->has_errors) {
        const char *once = format_source(&context, source);
        require(once != NULL, "what parses can be formatted");
        const char *twice =
            format_source(&context, input_source(&context, input_alone(once, strlen(once))));
        require(twice && strcmp(once, twice) == 0, "formatted text stays as it is");
    }
    exercise_finish(&context);
    return 0;
}
