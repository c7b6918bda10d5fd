// Operators of other languages. Their precedence or their result may differ from that of the Moss
// operator, so each gets a fix only where the meaning stays the same.
#include "frontend/parse/mistake.h"

#include <string.h>

// Steps over a name, a literal or brackets, and the calls, indexes and fields after it.
static const Token *skip_postfixed(const Token *token) {
    token = token_after(token);
    for (;;) {
        if (token->kind == TOKEN_DOT || token->kind == TOKEN_COLON_COLON) {
            token += 2;
        } else if (token->kind == TOKEN_LEFT_PAREN || token->kind == TOKEN_LEFT_BRACKET) {
            token = token_after(token);
        } else {
            return token;
        }
    }
}

bool cast_takes_in_more(const Parser *parser, const Token *token) {
    if (!parser->is_classic) return false;
    for (token--; token > parser->statement; token--) {
        bool is_postfix = token->kind == TOKEN_DOT || token->kind == TOKEN_COLON_COLON ||
                          token->kind == TOKEN_BANG || token->kind == TOKEN_QUESTION;
        bool is_plain = token->kind >= TOKEN_NAME && token->kind <= TOKEN_STRING;
        if (!is_postfix && !is_plain && !token_is_closer(token)) break;
        if (token_is_closer(token)) token -= token->to_opener;
    }
    return token_is_arithmetic(token);
}

static bool is_logical(const Token *token) {
    return token->kind == TOKEN_AND || token->kind == TOKEN_OR || token->kind == TOKEN_NOT ||
           token->kind == TOKEN_AMPERSAND_AMPERSAND || token->kind == TOKEN_PIPE_PIPE;
}

static bool opens_condition(const Parser *parser, const Token *token) {
    return token->kind == TOKEN_IF || token->word == TOKEN_WHILE ||
           (parser->is_classic && token->kind == TOKEN_FOR);
}

// Whether only the truth of the operator at `token` is used, and not its value.
static bool is_tested(const Parser *parser, const Token *token) {
    for (token--; token->kind != TOKEN_END; token--) {
        if (opens_condition(parser, token)) return true;
        if (token->kind == TOKEN_LEFT_PAREN) {
            const Token *before = token - 1;
            const Token *after = token_after(token);
            if (before->kind == TOKEN_NAME && strcmp(before->text, "assert") == 0) return true;
            bool is_group = opens_condition(parser, before) || is_logical(before) ||
                            before->kind == TOKEN_LEFT_PAREN;
            bool is_whole = is_logical(after) || after->kind == TOKEN_LEFT_BRACE ||
                            after->kind == TOKEN_RIGHT_PAREN;
            if (!is_group || !is_whole) return false;
        } else if (token_is_opener(token) || token_is_assignment(token) ||
                   token->kind == TOKEN_SEMICOLON || token->kind == TOKEN_RIGHT_BRACE ||
                   token->kind == TOKEN_COLON_EQUAL || token->word == TOKEN_IN) {
            return false;
        } else if (token_is_closer(token)) {
            token -= token->to_opener;
        }
    }
    return false;
}

// Rust's `!` flips the bits of an integer.
static const char *not_pitfall(const Parser *parser) {
    const Token *token = parser->token;
    const Token *after = skip_postfixed(token + 1);
    if (parser_is_operator(parser, after) && !is_logical(after)) {
        return "`not a == b` means `not (a == b)`; write `(not a) == b` for the other";
    }
    bool is_operand = (parser_is_operator(parser, token - 1) && !is_logical(token - 1)) ||
                      after->word == TOKEN_AS;
    return is_operand || !is_tested(parser, token)
               ? "`not x` gives 1 or 0; to flip each bit, write `~x`"
               : NULL;
}

// Says how the word for the operator at the cursor would change the meaning, or returns NULL.
static const char *logical_pitfall(const Parser *parser) {
    const Token *token = parser->token;
    if (token->kind == TOKEN_BANG) return not_pitfall(parser);
    bool is_or = token->kind == TOKEN_PIPE_PIPE;
    bool has_and =
        find_in_statement(token, TOKEN_AMPERSAND_AMPERSAND) || find_in_statement(token, TOKEN_AND);
    if (parser->is_classic && is_or && has_and) {
        return "`and` and `or` apply from left to right here, so write `a or (b and c)`";
    }
    if (is_tested(parser, token)) return NULL;
    return is_or ? "`or` gives 1 or 0, not one of its operands; choose a value with `if` or `match`"
                 : "`and` gives 1 or 0, not one of its operands";
}

void fail_logical_operator(Parser *parser) {
    const Token *token = parser->token;
    const char *word = token->kind == TOKEN_PIPE_PIPE ? "or" : "and";
    if (token->kind == TOKEN_BANG) word = "not";
    const char *pitfall = logical_pitfall(parser);
    Span span = parser_span(parser, token);
    Diagnostic *error = parser_fail_other_language(
        parser, span, "this operator is written `%s`, not `%s`", word, token_spelling(token->kind));
    if (pitfall) {
        diagnostic_hint(error, "%s", pitfall);
        return;
    }
    bool is_joined = !token->follows_space && !token_is_opener(token - 1);
    const char *spaced = arena_format(parser->arena, "%s%s%s", is_joined ? " " : "", word,
                                      token[1].follows_space ? "" : " ");
    diagnostic_fix(error, span, spaced, "write `%s`", word);
}

void fail_loose_not(Parser *parser) {
    check_mistaken_shape(parser);
    diagnostic_hint(parser_fail(parser, parser_span(parser, parser->token),
                                "`not` binds more loosely than this operator"),
                    "put it in parentheses, as in `a == (not b)`");
}

void fail_increment(Parser *parser) {
    const Token *sign = parser->token;
    const char *op = token_spelling(sign->kind);
    const Token *name = sign[-1].kind == TOKEN_NAME ? sign - 1 : sign + 2;
    const Token *first = name[-1].kind == TOKEN_AMPERSAND ? name - 1 : name;
    const Token *end = name < sign ? sign + 2 : name + 1;
    bool starts_statement = (name < sign ? first : sign) == parser->statement;
    bool is_whole_statement =
        name->kind == TOKEN_NAME && starts_statement &&
        (end->kind == TOKEN_SEMICOLON || end->kind == TOKEN_RIGHT_BRACE || end->starts_line);
    Span span = parser_span_between(parser, sign, sign + 1);
    Diagnostic *error = parser_fail_other_language(parser, span, "there is no `%s%s`", op, op);
    const char *change = arena_format(parser->arena, "%s%s %s= 1", parser_spell(parser, "&", ""),
                                      is_whole_statement ? name->text : "x", op);
    if (!is_whole_statement) {
        diagnostic_hint(error, "write a statement such as `%s`", change);
        return;
    }
    if (first == name) diagnostic_withhold_fix(error, copy_pitfall(name, false));
    fix_by_writing(error, span_join(span, parser_span_between(parser, first, name)), change);
}

void check_conditional_operator(Parser *parser) {
    const Token *question = parser->token;
    const Token *token = question + 1;
    if (!token_starts_operand(token) || !token->follows_space) return;
    for (; token->kind != TOKEN_COLON; token = token_after(token)) {
        if (token->kind == TOKEN_QUESTION || token->kind == TOKEN_SEMICOLON ||
            token->kind == TOKEN_COMMA || token->kind == TOKEN_FAT_ARROW ||
            token->kind == TOKEN_END || token_is_closer(token)) {
            return;
        }
    }
    // With neither space, `x? - 1:2` is a ratio or a cast.
    if (!question->follows_space && (!token->follows_space || question[1].kind == TOKEN_MINUS)) {
        return;
    }
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, question),
                                                   "there is no `c ? a : b`");
    diagnostic_hint(error, "`if` is an expression: write `if c { a } else { b }`");
}

// Whether the type is an unsigned one by its name in any language, or may be an alias of one.
static bool may_be_unsigned(Parser *parser, const Token *type) {
    static const char *const names[] = {"byte", "char", "rune", "unsigned"};
    if (!token_is_word(type)) return false;
    const char *name = type->text;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(name, names[i]) == 0) return true;
    }
    if (name[0] == 'u' && (strspn(name + 1, "12368") > 0 || strncmp(name, "uint", 4) == 0))
        return true;
    return type->word == TOKEN_END && parser_names_type(parser, type);
}

// The parser knows no types, so any operand but a literal may be negative.
static void withhold_if_unsigned(Parser *parser, Diagnostic *error, const Token *last,
                                 const Token *type) {
    bool is_literal = last->kind == TOKEN_NUMBER || last->kind == TOKEN_CHARACTER;
    if (is_literal && last[-1].kind != TOKEN_MINUS && last[-1].kind != TOKEN_DOT) return;
    if (!may_be_unsigned(parser, type)) return;
    error->takes_no_fix = true;
    diagnostic_hint(error, HINT_UNSIGNED_CAST);
}

void withhold_if_constant_quotient(Diagnostic *error, const Token *first, const Token *end) {
    for (const Token *token = first; end && token < end; token++) {
        if (token->kind != TOKEN_SLASH) continue;
        const Token *left = token - 1;
        const Token *right = token + 1;
        while (left->kind == TOKEN_RIGHT_PAREN) left--;
        while (right->kind == TOKEN_LEFT_PAREN || right->kind == TOKEN_MINUS) right++;
        if (left->kind == TOKEN_NUMBER && right->kind == TOKEN_NUMBER) {
            diagnostic_withhold_fix(error,
                                    "as a float, a quotient of constants keeps its remainder");
            return;
        }
    }
}

// C's `(i64) l[0]`. Before a lone name it parses as a cast, which the checker explains.
void check_prefix_cast(Parser *parser) {
    const Token *first = parser->token;
    if (first[-1].kind != TOKEN_RIGHT_PAREN || first[-1].to_opener != 2 || first->starts_line)
        return;
    if (parser->is_classic || (first->kind != TOKEN_NAME && first->kind != TOKEN_NUMBER)) return;
    const Token *type = first - 2;
    if (type->kind != TOKEN_PRIMITIVE && !parser_sees_word(parser, type, TOKEN_INT)) return;
    if (token_is_word(type - 2) && type[-2].kind != TOKEN_RET && !type[-1].follows_space) return;
    const Token *last = skip_postfixed(first) - 1;
    if (last->kind == TOKEN_END || (last == first && first->kind == TOKEN_NAME)) return;
    Span span = parser_span_between(parser, type - 1, last);
    Diagnostic *error =
        parser_fail_other_language(parser, span, "a cast is written after the value");
    withhold_if_unsigned(parser, error, last, type);
    // The operand may go on, with a `!`, a `?` or the rest of a ratio.
    TokenKind next = last[1].kind;
    error->takes_no_fix |= next == TOKEN_BANG || next == TOKEN_QUESTION || next == TOKEN_COLON;
    const char *operand = span_text(parser->scratch, parser_span_between(parser, first, last));
    if (type->kind != TOKEN_PRIMITIVE) {
        diagnostic_hint(error, "write `%s T`, where `T` states its size, as `i32` and `f64` do",
                        operand);
        return;
    }
    // A sign binds more tightly than a cast.
    bool is_signed = type[-2].kind == TOKEN_MINUS || type[-2].kind == TOKEN_TILDE;
    fix_by_writing(
        error, span,
        arena_format(parser->arena, is_signed ? "(%s %s)" : "%s %s", operand, type->text));
}

void check_word_operator(Parser *parser) {
    const Token *token = parser->token;
    if (token->kind != TOKEN_NAME || token[1].starts_line) return;
    if (token->word != TOKEN_AS && token->word != TOKEN_IN && token->word != TOKEN_MOD) return;
    if (!token_starts_operand(token + 1) || parser_names_type(parser, token)) return;
    Span span = parser_span(parser, token);
    Diagnostic *error =
        parser_fail_other_language(parser, span, "there is no operator `%s`", token->text);
    if (token->word == TOKEN_AS && cast_takes_in_more(parser, token)) {
        diagnostic_hint(error, "a cast is written `(x: T)`; without the parentheses it takes in "
                               "all that is before it");
    } else if (token->word == TOKEN_AS) {
        span = (Span){span.source, token[-1].end, token[1].start};
        withhold_if_unsigned(parser, error, token - 1, token + 1);
        if (token_is_closer(token - 1)) {
            withhold_if_constant_quotient(error, token - 1 - token[-1].to_opener, token);
        }
        diagnostic_fix(error, span, parser_spell(parser, " ", ": "), "a cast is written `%s`",
                       parser_spell(parser, "x T", "x: T"));
    } else if (token->word == TOKEN_MOD) {
        diagnostic_hint(error, "`a %% b` has the sign of `a`, and `math::mod(a, b)` that of `b`");
    } else {
        diagnostic_hint(error, "write `list::contains(items, x)`, `text::contains(s, part)`, "
                               "or `x == 1..9` for a range");
    }
}

// In `while line = io::line() { … }`, giving the name a value may well be what is meant.
void fail_equals_in_condition(Parser *parser, const Token *equals) {
    Span span = parser_span(parser, equals);
    Diagnostic *error =
        parser_fail(parser, span, "`=` gives a name its value; it does not compare");
    bool is_literal = equals[1].kind >= TOKEN_NUMBER && equals[1].kind <= TOKEN_STRING &&
                      !token_is_arithmetic(equals + 2);
    if (!is_literal) {
        diagnostic_hint(error, "to compare, write `==`; to test a new value, give it its name in "
                               "a statement before the test");
    } else {
        diagnostic_fix(error, span, "==", "to compare, write `==`");
    }
}
