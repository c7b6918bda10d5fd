// Finds what a request points at.
#include "driver/lsp/request.h"

#include "driver/lsp/position.h"

Source *request_source(const Request *request) {
    const Document *document = request->document;
    return source_from_bytes(request->context, document->path, document->file.text,
                             document->file.size);
}

uint32_t request_offset(const Request *request, const Source *source) {
    const json_t *position = json_object_get(request->params, "position");
    return position_offset(source->text, source->length, position);
}

const SymbolRef *request_symbol_ref(const Request *request) {
    const Analysis *analysis = request->analysis;
    return analysis_symbol_ref_at(analysis, request_offset(request, analysis->root));
}
