// The functions of the standard library that later stages treat specially, for speed alone.
#include "sema/check/checker.h"

#include <string.h>

static const struct {
    const char *module;
    const char *name;
    LibraryRole role;
} roles[] = {
    {"text", "format", ROLE_FORMAT},        {"text", "lines", ROLE_GENERATOR},
    {"text", "split", ROLE_GENERATOR},      {"text", "words", ROLE_GENERATOR},
    {"utf8", "characters", ROLE_GENERATOR}, {"utf8", "decode", ROLE_GENERATOR},
};

void assign_library_role(Function *function) {
    const Module *module = function->scope->module;
    function->ir->is_numeric_helper =
        module_is_standard(module, "bits") || module_is_standard(module, "math");
    for (size_t i = 0; i < COUNT_OF(roles); i++) {
        if (module_is_standard(module, roles[i].module) &&
            strcmp(function->name, roles[i].name) == 0) {
            function->role = roles[i].role;
        }
    }
}
