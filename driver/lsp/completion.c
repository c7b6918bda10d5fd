// Lists the names that could be written at the cursor.
#include "driver/lsp/describe.h"
#include "driver/lsp/listing.h"
#include "driver/lsp/repair.h"
#include "driver/system/unicode.h"

#include <ctype.h>
#include <string.h>

// The protocol's `CompletionItemKind`.
typedef enum {
    ITEM_FUNCTION = 3,
    ITEM_FIELD = 5,
    ITEM_VARIABLE = 6,
    ITEM_CLASS = 7,
    ITEM_MODULE = 9,
    ITEM_VALUE = 12,
    ITEM_KEYWORD = 14,
    ITEM_ENUM_MEMBER = 20,
    ITEM_CONSTANT = 21,
    ITEM_STRUCT = 22,
} ItemKind;

#define SHARED_KEYWORDS                                                                            \
    "and break defer else enum extern fn for if is match next not or pub rec ret test use"
#define SHARED_TYPES "u8 u16 u32 u64 i8 i16 i32 i64 f32 f64 rat str void"

// The words that no declaration brings into scope, by syntax.
static const struct {
    ItemKind kind;
    const char *words[2];
} predeclared[] = {
    {ITEM_FUNCTION, {"assert hash len panic", "assert hash len panic"}},
    {ITEM_CONSTANT, {"false true", "false true"}},
    {ITEM_STRUCT, {SHARED_TYPES " unit", SHARED_TYPES " nil"}},
    {ITEM_KEYWORD, {SHARED_KEYWORDS " type union while", SHARED_KEYWORDS " eval in mod"}},
};

typedef struct {
    const Request *request;
    Arena *arena;
    Tokens tokens;
    Map labels;
    json_t *items;
} Completer;

// Where the client lacks the kind, gives the nearest of the first protocol's, or else NULL.
static json_t *kind_for(const Client *client, ItemKind kind) {
    if (!kind_set_has(client->completion_kinds, kind)) {
        if (kind == ITEM_STRUCT) kind = ITEM_CLASS;
        if (kind == ITEM_CONSTANT || kind == ITEM_ENUM_MEMBER) kind = ITEM_VALUE;
    }
    return kind_set_has(client->completion_kinds, kind) ? json_integer(kind) : NULL;
}

// Returns NULL for a name that a nearer one hides.
static json_t *add_item(Completer *completer, const char *label, ItemKind kind) {
    Name name = context_name(completer->request->context, label);
    if (map_get(&completer->labels, name)) return NULL;
    map_set(completer->arena, &completer->labels, name, completer);
    json_t *item = json_pack("{s:o, s:o*, s:o}", "label", unicode_json(label), "kind",
                             kind_for(&completer->request->workspace->client, kind), "sortText",
                             json_sprintf("%06zu", json_array_size(completer->items)));
    json_array_append_new(completer->items, item);
    return item;
}

static void add_symbol(Completer *completer, const Symbol *symbol) {
    static const ItemKind kinds[] = {
        [SYMBOL_VARIABLE] = ITEM_VARIABLE, [SYMBOL_GLOBAL] = ITEM_CONSTANT,
        [SYMBOL_FUNCTION] = ITEM_FUNCTION, [SYMBOL_TYPE] = ITEM_STRUCT,
        [SYMBOL_FIELD] = ITEM_FIELD,       [SYMBOL_ENUM_MEMBER] = ITEM_ENUM_MEMBER,
        [SYMBOL_MODULE] = ITEM_MODULE,
    };
    if (strcmp(symbol->name, REPAIR_NAME) == 0) return;
    json_t *item = add_item(completer, symbol->name, kinds[symbol->kind]);
    if (!item) return;
    const char *detail =
        describe_symbol(completer->arena, symbol, completer->tokens.source->syntax);
    json_object_set_new(item, "detail", unicode_json(detail));
    if (!symbol->documentation) return;
    json_t *documentation = unicode_json(symbol->documentation);
    if (completer->request->workspace->client.takes_markdown_completion) {
        documentation = json_pack("{s:s, s:o}", "kind", "markdown", "value", documentation);
    }
    json_object_set_new(item, "documentation", documentation);
}

static void add_predeclared(Completer *completer) {
    for (size_t i = 0; i < COUNT_OF(predeclared); i++) {
        const char *word = predeclared[i].words[completer->tokens.source->syntax];
        while (*word) {
            size_t length = strcspn(word, " ");
            add_item(completer, arena_copy(completer->arena, word, length), predeclared[i].kind);
            word += length + (word[length] == ' ');
        }
    }
}

// Tokens are told by their text, since all in a declaration with an unpaired bracket are errors.
static const char *text_of(const Completer *completer, const Token *token) {
    return span_text(completer->arena, (Span){completer->tokens.source, token->start, token->end});
}

static bool is_separator(const Completer *completer, const Token *token) {
    const char *text = text_of(completer, token);
    return strcmp(text, "::") == 0 || strcmp(text, ".") == 0;
}

static bool is_name(const char *text) {
    unsigned char first = (unsigned char)text[0];
    return isalpha(first) || first == '_' || first >= 0x80;
}

// Returns false unless the cursor, which follows `before`, is in the path of a `use`.
static bool add_modules(Completer *completer, const Token *before) {
    const char *subfolder = "";
    for (; is_separator(completer, before) && before[-1].kind == TOKEN_NAME; before -= 2) {
        subfolder = arena_format(completer->arena, "%s/%s", before[-1].text, subfolder);
    }
    if (before->kind != TOKEN_USE) return false;
    bool is_classic = completer->tokens.source->syntax == SYNTAX_CLASSIC;
    bool is_standard = is_classic && strncmp(subfolder, "lime/", strlen("lime/")) == 0;
    if (is_standard) subfolder += strlen("lime/");
    if (is_classic && !is_standard && !subfolder[0]) add_item(completer, "lime", ITEM_MODULE);
    StringList names = listing_modules(completer->request, subfolder, is_standard);
    for (uint32_t i = 0; i < names.count; i++) add_item(completer, names.items[i], ITEM_MODULE);
    return true;
}

static void add_names(Completer *completer, Span word, bool is_member) {
    const Request *request = completer->request;
    Text text = repair_at(completer->arena, &completer->tokens, word);
    Analysis *analysis =
        analysis_of_document(request->workspace, request->document, text.items, text.count);
    analysis->index.cursor = (Span){analysis->root, word.start + 1, word.start + 1};
    analysis_check(analysis);
    for (uint32_t i = 0; i < analysis->index.candidates.count; i++) {
        const Symbol *symbol = &analysis->index.candidates.items[i];
        is_member |= symbol->kind == SYMBOL_FIELD;
        add_symbol(completer, symbol);
    }
    if (!is_member) add_predeclared(completer);
    analysis_free(analysis);
}

static bool is_in_comment(const Tokens *tokens, uint32_t offset) {
    for (uint32_t i = 0; i < tokens->comments.count; i++) {
        Comment comment = tokens->comments.items[i];
        if (comment.start < offset && offset <= comment.end) return true;
    }
    return false;
}

// The editor asks after each `.` and `:`, also those of a range or a classic type.
static bool is_triggered(const Request *request) {
    const json_t *context = json_object_get(request->params, "context");
    return json_is_string(json_object_get(context, "triggerCharacter"));
}

static void complete(Completer *completer, uint32_t offset) {
    const Tokens *tokens = &completer->tokens;
    if (is_in_comment(tokens, offset)) return;
    Span word = {tokens->source, offset, offset};
    const Token *next = token_starting(tokens, word);
    const Token *before = next - 1;
    const char *touched = before->end >= offset ? text_of(completer, before) : "";
    if (is_name(touched)) {
        word = (Span){word.source, before->start, before->end};
        before--;
    } else if (before->end > offset || touched[0] == '"' || touched[0] == '\'' ||
               isdigit((unsigned char)touched[0])) {
        return;
    } else if (next->start == offset && next->kind == TOKEN_NAME) {
        word.end = next->end;
    }
    bool is_member = is_separator(completer, before);
    if (!is_member && is_triggered(completer->request)) return;
    if (!add_modules(completer, before)) add_names(completer, word, is_member);
}

json_t *answer_completion(Request *request) {
    Source *source = request_source(request);
    Completer completer = {.request = request, .arena = request->arena, .items = json_array()};
    completer.tokens = lex_source(request->context, request->arena, source);
    complete(&completer, request_offset(request, source));
    return completer.items;
}
