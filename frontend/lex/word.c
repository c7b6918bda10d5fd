// Names and keywords, and which syntax reserves which word.
#include "frontend/lex/lexer_internal.h"

#include <stdlib.h>
#include <utf8proc.h>

enum {
    NEVER = 0,
    IN_CURRENT = 1 << SYNTAX_CURRENT,
    IN_CLASSIC = 1 << SYNTAX_CLASSIC,
    ALWAYS = IN_CURRENT | IN_CLASSIC,
};

typedef struct {
    const char *spelling;
    TokenKind kind;
    int reserved;
} Word;

static const Word word_table[] = {
    {"_", TOKEN_UNDERSCORE, ALWAYS},
    {"and", TOKEN_AND, ALWAYS},
    {"defer", TOKEN_DEFER, ALWAYS},
    {"else", TOKEN_ELSE, ALWAYS},
    {"fn", TOKEN_FN, ALWAYS},
    {"for", TOKEN_FOR, ALWAYS},
    {"if", TOKEN_IF, ALWAYS},
    {"is", TOKEN_IS, ALWAYS},
    {"match", TOKEN_MATCH, ALWAYS},
    {"or", TOKEN_OR, ALWAYS},
    {"pub", TOKEN_PUB, ALWAYS},
    {"rec", TOKEN_REC, ALWAYS},
    {"ret", TOKEN_RET, ALWAYS},
    {"use", TOKEN_USE, ALWAYS},
    {"not", TOKEN_NOT, IN_CURRENT},
    {"union", TOKEN_UNION, IN_CURRENT},
    {"while", TOKEN_WHILE, IN_CURRENT},
    {"eval", TOKEN_EVAL, IN_CLASSIC},
    {"in", TOKEN_IN, IN_CLASSIC},
    {"mod", TOKEN_MOD, IN_CLASSIC},
    {"nil", TOKEN_NIL, IN_CLASSIC},
    {"test", TOKEN_TEST, IN_CLASSIC},

    {"u8", TOKEN_PRIMITIVE, ALWAYS},
    {"u16", TOKEN_PRIMITIVE, ALWAYS},
    {"u32", TOKEN_PRIMITIVE, ALWAYS},
    {"u64", TOKEN_PRIMITIVE, ALWAYS},
    {"i8", TOKEN_PRIMITIVE, ALWAYS},
    {"i16", TOKEN_PRIMITIVE, ALWAYS},
    {"i32", TOKEN_PRIMITIVE, ALWAYS},
    {"i64", TOKEN_PRIMITIVE, ALWAYS},
    {"rat", TOKEN_PRIMITIVE, ALWAYS},
    {"str", TOKEN_PRIMITIVE, ALWAYS},
    {"f32", TOKEN_PRIMITIVE, IN_CURRENT},
    {"f64", TOKEN_PRIMITIVE, IN_CURRENT},
    {"unit", TOKEN_PRIMITIVE, IN_CURRENT},
    {"void", TOKEN_PRIMITIVE, IN_CURRENT},

    {"break", TOKEN_BREAK, NEVER},
    {"enum", TOKEN_ENUM, NEVER},
    {"extern", TOKEN_EXTERN, NEVER},
    {"next", TOKEN_NEXT, NEVER},
    {"return", TOKEN_RETURN, NEVER},
    {"type", TOKEN_TYPE, NEVER},

    {"as", TOKEN_AS, NEVER},
    {"continue", TOKEN_CONTINUE, NEVER},
    {"def", TOKEN_DEF, NEVER},
    {"fun", TOKEN_DEF, NEVER},
    {"func", TOKEN_DEF, NEVER},
    {"function", TOKEN_DEF, NEVER},
    {"elif", TOKEN_ELIF, NEVER},
    {"elseif", TOKEN_ELIF, NEVER},
    {"elsif", TOKEN_ELIF, NEVER},
    {"from", TOKEN_IMPORT, NEVER},
    {"import", TOKEN_IMPORT, NEVER},
    {"bool", TOKEN_INT, NEVER},
    {"char", TOKEN_INT, NEVER},
    {"double", TOKEN_INT, NEVER},
    {"float", TOKEN_INT, NEVER},
    {"int", TOKEN_INT, NEVER},
    {"long", TOKEN_INT, NEVER},
    {"auto", TOKEN_LET, NEVER},
    {"const", TOKEN_LET, NEVER},
    {"let", TOKEN_LET, NEVER},
    {"mut", TOKEN_LET, NEVER},
    {"var", TOKEN_LET, NEVER},
    {"do", TOKEN_LOOP, NEVER},
    {"loop", TOKEN_LOOP, NEVER},
    {"package", TOKEN_PACKAGE, NEVER},
    {"class", TOKEN_STRUCT, NEVER},
    {"struct", TOKEN_STRUCT, NEVER},
    {"switch", TOKEN_SWITCH, NEVER},
};

void lexer_learn_words(Lexer *lexer) {
    for (size_t i = 0; i < COUNT_OF(word_table); i++) {
        Name name = context_name(lexer->context, word_table[i].spelling);
        map_set(lexer->scratch, &lexer->words, name, (void *)&word_table[i]);
    }
}

void lexer_classify_word(const Lexer *lexer, Token *token) {
    const Word *word = map_get(&lexer->words, token->text);
    token->word = word ? word->kind : TOKEN_END;
    token->kind = word && (word->reserved & (1 << lexer->source->syntax)) ? word->kind : TOKEN_NAME;
}

static bool is_letter(int32_t code_point) {
    utf8proc_category_t category = utf8proc_category(code_point);
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
           category == UTF8PROC_CATEGORY_NL;
}

// Marks are allowed because an accent may be written apart from its letter.
static bool continues_word(int32_t code_point) {
    utf8proc_category_t category = utf8proc_category(code_point);
    return is_letter(code_point) || code_point == '_' || category == UTF8PROC_CATEGORY_ND ||
           category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC;
}

bool lexer_at_word(const Lexer *lexer) {
    const char *at = lexer->at;
    return is_letter(lex_code_point(&at));
}

static void skip_unicode_word(Lexer *lexer) {
    const char *next = lexer->at;
    while (continues_word(lex_code_point(&next))) lexer->at = next;
}

static Name intern_word(Lexer *lexer, const char *start, bool is_ascii) {
    Context *context = lexer->context;
    uint8_t *composed = NULL;
    utf8proc_ssize_t size = lexer->at - start;
    if (!is_ascii) {
        utf8proc_ssize_t composed_size = utf8proc_map((const uint8_t *)start, size, &composed,
                                                      UTF8PROC_STABLE | UTF8PROC_COMPOSE);
        if (composed) size = composed_size;
    }
    const void *bytes = composed ? (const void *)composed : start;
    Name name = name_intern(&context->arena, &context->names, bytes, (size_t)size);
    free(composed);
    return name;
}

// In `ret'a'` the quote opens a character; after a name it is a prime.
static bool quote_opens_character(const Token *word, const char *quote) {
    bool is_keyword = word->kind > TOKEN_PRIMITIVE || word->word == TOKEN_NOT;
    return is_keyword && (quote[1] == '\\' || (quote[1] != '\0' && quote[2] == '\''));
}

void lex_word(Lexer *lexer, Token *token) {
    const char *start = lexer->at;
    const char *end = start;
    while (is_ascii_letter(*end) || is_digit(*end)) end++;
    lexer->at = end;
    bool is_ascii = (uint8_t)*end < 0x80;
    if (!is_ascii) skip_unicode_word(lexer);
    token->text = intern_word(lexer, start, is_ascii);
    lexer_classify_word(lexer, token);

    if (*lexer->at != '\'' || quote_opens_character(token, lexer->at)) return;
    while (*lexer->at == '\'') lexer->at++;
    token->text = intern_word(lexer, start, is_ascii);
    lexer_classify_word(lexer, token);
}
