// What the two parsers share: a cursor over tokens, errors, and the rules that both syntaxes have.
// A Grammar holds the rules in which they differ.
//
// An error moves the cursor to the end of the file. Every rule then finds nothing more to read and
// returns, until the list of statements around it recovers. So no rule has to check for failure.
#ifndef MOSS_FRONTEND_PARSE_PARSER_H
#define MOSS_FRONTEND_PARSE_PARSER_H

#include "frontend/ast/ast.h"
#include "frontend/base/map.h"
#include "frontend/lex/token.h"

typedef struct Parser Parser;

// Where an expression stands, which decides what may end it. Brackets start afresh.
typedef enum {
    SETTING_PLAIN,
    SETTING_HEADER,    // A `{` opens the body of an `if`, `for`, `while` or `match`.
    SETTING_INIT,      // A definition in a header; a `{` opens a record if it looks like one.
    SETTING_ARM,       // A line that could start a pattern starts the next arm.
    SETTING_PATTERN,   // A `|` joins patterns.
    SETTING_SUBSCRIPT, // In `a[…]`, where types may stand too.
} Setting;

typedef struct {
    bool (*starts_definition)(const Token *token);
    Node *(*definition)(Parser *parser); // Of variables, of a type, or of a module's name.
    Node *(*action)(Parser *parser);     // A mutation or an expression.
    Node *(*loop)(Parser *parser);       // From `for` on.
    void (*parameter)(Parser *parser, SlotList *parameters);
    void (*field)(Parser *parser, SlotList *fields);
    void (*result)(Parser *parser, Node *function); // All that follows the parameters.
    TokenKind ratio_sign;
    TokenKind module_separator;
} Grammar;

extern const Grammar current_grammar;
extern const Grammar classic_grammar;

// A bit for each known word that a definition has turned into a plain name.
typedef uint64_t HiddenKeywords;

struct Parser {
    Context *context;
    Arena *arena;
    Arena *scratch;
    const Tokens *tokens;
    const Grammar *grammar;
    bool is_classic;

    const Token *token;
    const Token *statement; // The start of the innermost statement or declaration.
    const Token *failed_at; // Where the cursor was at an error that is not yet recovered from.
    Setting setting;
    HiddenKeywords scope;
    uint32_t block_depth;
    uint32_t nesting;
    bool has_reported_depth;

    Map type_names; // Filled when it is first needed.
    bool knows_type_names;
};

// parser.c: the cursor.

static inline bool parser_at(const Parser *parser, TokenKind kind) {
    return parser->token->kind == kind;
}

// Returns the token that it steps past.
static inline const Token *parser_advance(Parser *parser) {
    return parser_at(parser, TOKEN_END) ? parser->token : parser->token++;
}

static inline bool parser_accept(Parser *parser, TokenKind kind) {
    if (!parser_at(parser, kind)) return false;
    parser->token++;
    return true;
}

// Picks the wording for the file's syntax.
static inline const char *parser_spell(const Parser *parser, const char *current,
                                       const char *classic) {
    return parser->is_classic ? classic : current;
}

Span parser_span(const Parser *parser, const Token *token);
Span parser_span_between(const Parser *parser, const Token *first, const Token *last);
const char *parser_text(const Parser *parser, const Token *token);
void parser_expect(Parser *parser, TokenKind kind);

// Walk a list with commas: `for (; parser_has_item(p, closer); parser_end_item(p, closer))`.
bool parser_has_item(Parser *parser, TokenKind closer);
void parser_end_item(Parser *parser, TokenKind closer);

Node *parse_in(Parser *parser, Setting setting, Node *(*rule)(Parser *parser));

// parser.c: names.

Identifier parse_name(Parser *parser, const char *role);
Identifier parse_name_or_skip(Parser *parser, const char *role);

// A member's name may be any word, since a module in the other syntax reserves other words.
Identifier parse_member_name(Parser *parser, const char *role);

void parser_declare(Parser *parser, const Token *name);
void parser_declare_between(Parser *parser, const Token *first, const Token *end);

// Whether the token is `word`, and no definition in scope has made a plain name of it.
bool parser_sees_word(const Parser *parser, const Token *token, TokenKind word);

// Whether the token is the operator `not`, which in the classic syntax may be a name instead.
bool parser_sees_not(const Parser *parser, const Token *token);

// parser.c: nodes.

Node *node_begin(Parser *parser, NodeKind kind);
Node *node_begin_with(Parser *parser, NodeKind kind, const Node *first_child);
Node *node_finish(Parser *parser, Node *node);
Node *node_of_token(Parser *parser, NodeKind kind);
Node *node_block_around(Parser *parser, Node *statement);

// Runs a rule that can contain itself, within the limit on depth.
Node *parse_nested(Parser *parser, Node *(*rule)(Parser *parser));

// error.c. Only the first failure of a statement is reported.

Diagnostic *parser_fail(Parser *parser, Span span, const char *format, ...) PRINTF_LIKE(3);
Diagnostic *parser_fail_other_language(Parser *parser, Span span, const char *format, ...)
    PRINTF_LIKE(3);
Diagnostic *parser_fail_other_syntax(Parser *parser, Span span, const char *construct);
Diagnostic *parser_fail_expected(Parser *parser, const char *wanted);
void parser_fail_missing(Parser *parser, TokenKind missing, const char *wanted);
void parser_fail_too_deep(Parser *parser, Span span);

// Offers to put `replacement` in place of `span`, or parentheses around it.
void fix_by_writing(Diagnostic *error, Span span, const char *replacement);
void fix_by_grouping(Diagnostic *error, Span span);

// After a failure, moves to the statement that follows the one at `start`.
void parser_recover(Parser *parser, const Token *start);

// lookahead.c. A function that returns a token returns NULL if the text has another shape.

bool token_is_name_or_skip(const Token *token);
bool token_is_range(const Token *token);
bool token_is_assignment(const Token *token);
bool token_starts_operand(const Token *token);
bool token_starts_type(const Token *token);
bool token_starts_control(const Token *token);
bool token_starts_increment(const Token *token);
bool token_starts_mutation(const Token *token);
bool token_opens_record(const Token *brace);
bool token_opens_types(const Token *bracket);
const Token *skip_names(const Token *token);
const Token *skip_targets(const Token *token);
const Token *skip_tags(const Token *token);
const Token *skip_type(const Token *token);
const Token *skip_type_operand(const Token *token);

// Finds a token of a kind before the end of the statement or of the enclosing brackets.
const Token *find_in_statement(const Token *token, TokenKind kind);

// Whether the token starts the name of a type, as far as this file's text can tell.
bool parser_names_type(Parser *parser, const Token *token);

// expression.c

Node *parse_expression(Parser *parser);
Node *parse_expression_from(Parser *parser, Node *first_operand);
Node *parse_comparand(Parser *parser); // May be a range, with a bare `..` too.
Node *parse_range(Parser *parser, Node *low, bool allows_bare);
Node *parse_assignment(Parser *parser, Node *place);
bool parser_is_operator(const Parser *parser, const Token *token);

// postfix.c and primary.c

Node *parse_postfix(Parser *parser, Node *operand);
Node *parse_path(Parser *parser);
Node *parse_postfixed(Parser *parser);
Node *parse_primary(Parser *parser);
Node *parse_parenthesized(Parser *parser, Node *(*item)(Parser *parser));
Node *parse_return(Parser *parser);

// type.c

Node *parse_type(Parser *parser);
Node *parse_type_operand(Parser *parser); // Stops before a `|`.
Node *parse_parameter_type(Parser *parser);
Node *parse_alternatives(Parser *parser, NodeKind kind, Node *(*item)(Parser *parser));

// function.c

Node *parse_function(Parser *parser);
Node *parse_function_type(Parser *parser);
Node *parse_extern(Parser *parser);
void parse_type_parameters(Parser *parser, IdentifierList *names);
Node *parse_value_block(Parser *parser);

// definition.c

Node *parse_targets(Parser *parser);
Node *parse_defined_value(Parser *parser, Node *node, const Token *first_target);
Node *parse_use(Parser *parser, const Token *alias);
Node *parse_declared_type(Parser *parser, const Token *name);
bool parser_at_generic_keyword(const Parser *parser);
void parse_slot_values(Parser *parser, SlotList *slots, uint32_t first, Setting setting,
                       const char *role);

// statement.c, control.c and match.c

Node *parse_block(Parser *parser);
Node *parse_braces(Parser *parser);
Node *parse_body(Parser *parser); // Of an arm or a `defer`.
Node *parse_leading_expression(Parser *parser);
Node *parse_control(Parser *parser);
Node *parse_match(Parser *parser);
Node *loop_begin(Parser *parser);
void parse_accumulators(Parser *parser, SlotList *accumulators);
void parse_loop_names(Parser *parser, LoopSyntax *loop);
bool parser_at_bare_body(const Parser *parser);

// Records that a block, `if`, `match` or loop is used as a value, and returns it.
Node *mark_as_value(const Parser *parser, Node *node);

#endif
