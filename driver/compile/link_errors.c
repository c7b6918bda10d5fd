// Reads what GNU ld, gold, lld and mold print when something is missing.
#include "driver/compile/link_errors.h"

#include "frontend/base/map.h"

#include <string.h>

// In a linker's output, the missing name follows one of these phrases.
static const char *const symbol_phrases[] = {"undefined reference to `", "undefined reference to '",
                                             "undefined symbol: ", NULL};
static const char *const library_phrases[] = {"cannot find -l", "unable to find library -l",
                                              "library not found: ", NULL};

// A name ends at a quote, at the end of its line, or where a reason follows.
static size_t name_length(const char *name) {
    size_t length = 0;
    while (!strchr("'\n", name[length]) && strncmp(name + length, ": ", 2) != 0) length++;
    return length;
}

static Map names_after(Context *context, const char *printed, const char *const *phrases) {
    Map names = {0};
    for (; *phrases; phrases++) {
        for (const char *at = strstr(printed, *phrases); at; at = strstr(at, *phrases)) {
            at += strlen(*phrases);
            Name name = name_intern(&context->arena, &context->names, at, name_length(at));
            map_set(&context->arena, &names, name, context);
        }
    }
    return names;
}

static bool names_hold(Context *context, const Map *names, const char *name) {
    return map_get(names, context_name(context, name)) != NULL;
}

static void report_library(const Link *link, const char *name) {
    const Options *options = link->options;
    Diagnostic *error = report_error(link->program->context, "unknown-library", (Span){0},
                                     "cannot find the library `%s`", name);
    if (!target_is_host(options->target)) {
        diagnostic_hint(error, "name a folder with `-L` that has a `lib%s.a` built for `%s`", name,
                        options->target->name);
    } else {
        diagnostic_hint(error,
                        "install the package that has `lib%s.%s`, or name its folder with `-L`",
                        name, options->is_static ? "a" : "so");
    }
}

static void explain_libraries(const Link *link, const char *printed) {
    Context *context = link->program->context;
    Map missing = names_after(context, printed, library_phrases);
    StringList libraries = link->options->libraries;
    for (uint32_t i = 0; i < libraries.count; i++) {
        if (names_hold(context, &missing, libraries.items[i])) {
            report_library(link, libraries.items[i]);
        }
    }
    if (link->program->uses_rat && names_hold(context, &missing, "gmp")) {
        Diagnostic *error = report_error(context, "unknown-library", (Span){0},
                                         "cannot find GMP, which `rat` uses");
        diagnostic_hint(error, "install it (on Debian, `libgmp-dev`), or do without by `--static`");
    }
}

static void report_symbol(const Link *link, const IrExternal *external) {
    const Target *target = link->options->target;
    Diagnostic *error = report_error(link->program->context, "unknown-symbol", external->span,
                                     "nothing defines the C function `%s`", external->symbol);
    if (target_is_host(target)) {
        diagnostic_hint(error, "check its name, or add what has it: `-l NAME` for a library, or a "
                               "`.c`, `.o` or `.a` file");
    } else {
        diagnostic_hint(error,
                        "a program for `%s` has no C library; add a `.c` file that has the "
                        "function, or a `.o` or `.a` file built for that target",
                        target->name);
    }
}

static void explain_symbols(const Link *link, const char *printed) {
    const IrProgram *program = link->program;
    Map missing = names_after(program->context, printed, symbol_phrases);
    for (uint32_t i = 0; i < program->c_externals.count; i++) {
        const IrExternal *external = program->c_externals.items[i];
        if (names_hold(program->context, &missing, external->symbol)) report_symbol(link, external);
    }
}

bool link_errors_explain(const Link *link, const char *printed) {
    const Diagnostics *diagnostics = &link->program->context->diagnostics;
    explain_libraries(link, printed);
    if (diagnostics->error_count == 0) explain_symbols(link, printed);
    return diagnostics->error_count > 0;
}
