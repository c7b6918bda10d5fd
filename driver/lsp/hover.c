// Tells what the name under the pointer is: its type, its effects and its `///` comment.
#include "driver/lsp/describe.h"
#include "driver/lsp/position.h"
#include "driver/lsp/request.h"
#include "driver/system/unicode.h"

static void append_effects(Arena *arena, Text *text, const Symbol *symbol, const char *quote) {
    const Type *type = symbol->type;
    if (symbol->kind == SYMBOL_TYPE || !type || type->kind != TYPE_FUNCTION) return;
    TypeList tags = type->effects->members;
    text_append(arena, text, tags.count > 0 ? "\n\nEffects: " : "\n\nEffects: none (pure)");
    for (uint32_t i = 0; i < tags.count; i++) {
        text_append_format(arena, text, "%s%s%s%s", i > 0 ? ", " : "", quote, tags.items[i]->name,
                           quote);
    }
}

json_t *answer_hover(Request *request) {
    const SymbolRef *symbol_ref = request_symbol_ref(request);
    if (!symbol_ref) return NULL;
    Arena *arena = request->arena;
    const Symbol *symbol = &symbol_ref->symbol;
    Text text = {0};
    bool is_markdown = request->workspace->client.takes_markdown_hover;
    const char *quote = is_markdown ? "`" : "";
    text_append_format(arena, &text, is_markdown ? "```moss\n%s\n```" : "%s",
                       describe_symbol(arena, symbol, request->analysis->root->syntax));
    append_effects(arena, &text, symbol, quote);
    if (symbol->kind == SYMBOL_MODULE && symbol->module) {
        text_append_format(arena, &text, "\n\n%s%s%s", quote, symbol->module->short_path, quote);
    }
    if (symbol->documentation) text_append_format(arena, &text, "\n\n%s", symbol->documentation);
    return json_pack("{s:{s:s, s:o}, s:o}", "contents", "kind",
                     is_markdown ? "markdown" : "plaintext", "value",
                     unicode_json(text_string(&text)), "range", range_of_span(symbol_ref->span));
}
