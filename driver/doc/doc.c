// `moss doc`: gathers the requested modules, and writes them in the requested form.
#include "driver/cli/command.h"

#include "driver/cli/installation.h"
#include "driver/cli/usage.h"
#include "driver/doc/lookup.h"
#include "driver/doc/render.h"

#include <string.h>

static bool flags_agree(Context *context, const Options *options) {
    const char *output = options->output_path;
    if (!output) return true;
    if (options->doc_form != DOC_HTML) {
        return usage_error(context,
                           "`-o` names the folder for `--html`; the other forms are printed");
    }
    return strcmp(output, "-") != 0 ||
           usage_error(context, "a site is several files, so `-o` must name a folder");
}

static bool gather(const DocReader *reader, StringList operands, DocModuleList *modules) {
    if (operands.count == 0) return doc_lookup_library(reader, modules);
    bool is_sound = true;
    for (uint32_t i = 0; i < operands.count; i++) {
        is_sound &= doc_lookup(reader, operands.items[i], modules);
    }
    if (!is_sound || modules->count > 0) return is_sound;
    report_error(reader->context, "unknown-module", (Span){0},
                 "there is no module with a `pub` name in `%s`", operands.items[0]);
    return false;
}

Status verb_doc(Context *context, const Options *options) {
    Arena *arena = &context->arena;
    if (!flags_agree(context, options)) return STATUS_USAGE;
    DocReader reader = {.context = context};
    if (!installation_sema_options(context, options, &reader.checking)) return STATUS_ERROR;
    DocModuleList modules = {0};
    if (!gather(&reader, options->operands, &modules)) return STATUS_ERROR;

    bool is_library = options->operands.count == 0;
    const char *title = is_library ? "Moss library reference" : "Reference";
    const char *folder = options->output_path ? options->output_path : "moss-doc";
    switch (options->doc_form) {
    case DOC_TEXT: (is_library ? doc_print_list : doc_print_text)(arena, modules); break;
    case DOC_MARKDOWN: doc_print_markdown(arena, title, modules); break;
    case DOC_HTML:
        return doc_write_site(context, folder, title, modules) ? STATUS_SUCCESS : STATUS_ERROR;
    }
    return STATUS_SUCCESS;
}
