// Habits from other languages and from the other syntax, each met with one error that says what to
// write. A `check` fails the parser if it finds its mistake at the cursor; a `fail` always does.
#ifndef MOSS_FRONTEND_PARSE_MISTAKE_H
#define MOSS_FRONTEND_PARSE_MISTAKE_H

#include "frontend/parse/parser.h"

// mistake_statement.c

void check_statement_mistakes(Parser *parser);
void check_struct_value(Parser *parser);
void check_continue(Parser *parser);
void check_case_word(Parser *parser);
void check_else_if_spelling(Parser *parser);
void check_loop_mistakes(Parser *parser);
void check_typed_loop_variable(Parser *parser, const Token *clause); // Known to start no fold.

// mistake_declaration.c
const char *define_sign(const Parser *parser);
void check_current_use(Parser *parser);
void check_import_as(Parser *parser, const Node *use);
void check_keyword_and_name(Parser *parser);
void check_type_before_name(Parser *parser);
void check_type_declaration_sign(Parser *parser);
void fail_definition_without_colon(Parser *parser);
void fail_expected_declaration(Parser *parser);
void fail_import(Parser *parser);
void fail_let(Parser *parser);

// Whether the definition of `name` seems to hide an outer variable, and is never read. The checker
// takes a plain one of that kind for a change that lacks its `&`, so a fix must not make one out of
// `let` or `:=`, which say that it is no change.
bool is_unread_shadow(const Parser *parser, const Token *name);

// Explains that a change to `name`, or to a part of it, would reach only a copy: a loop's item, or
// a parameter without `&`. Other languages may change the original there. Otherwise returns NULL.
const char *copy_pitfall(const Token *name, bool is_part);

// mistake_comment.c

void check_floor_division(Parser *parser, TokenKind missing);
void warn_of_floor_division(Parser *parser); // Call at the end of an expression.

// mistake_operator.c

void check_prefix_cast(Parser *parser);
void check_conditional_operator(Parser *parser);
void check_word_operator(Parser *parser);
void fail_equals_in_condition(Parser *parser, const Token *equals);
void fail_increment(Parser *parser);
void fail_logical_operator(Parser *parser); // At `!`, `&&` or `||`.
void fail_loose_not(Parser *parser);

// Other languages drop the remainder of `7 / 2` before it becomes a float, so a fix must not give a
// type to tokens that hold such a quotient. `end` may be NULL, for no tokens.
void withhold_if_constant_quotient(Diagnostic *error, const Token *first, const Token *end);

// Whether a cast at `token` would take in more than the operand before it, as the classic
// `a * b: u64` does.
bool cast_takes_in_more(const Parser *parser, const Token *token);

// mistake_expression.c

void check_unexpected_token(Parser *parser); // Call once the token is known not to fit.
void check_operand_mistakes(Parser *parser); // Call once the token is known to start no operand.
void check_unit_spelling(Parser *parser, bool is_type);
void check_bare_tuple(Parser *parser, const Node *first_item);
void check_mut_after_ampersand(Parser *parser);
void check_result_arrow(Parser *parser);
void fail_angle_brackets(Parser *parser);
void fail_field_without_value(Parser *parser, Identifier field);
void fail_slice_with_colon(Parser *parser);
void fail_type_without_colon(Parser *parser);

// mistake_separator.c

void check_bare_swap(Parser *parser, const Token *first_target);
void check_filled_macro(Parser *parser, const Node *index);
void check_missing_separator(Parser *parser, TokenKind missing);
void check_statement_runs_on(Parser *parser, const Node *control);
void check_nameless_record(Parser *parser);
void fail_several_changes(Parser *parser, Span span);
void fail_statement_on_same_line(Parser *parser);

// mistake_shape.c

void check_mistaken_shape(Parser *parser); // Call once the statement is known not to parse.

#endif
