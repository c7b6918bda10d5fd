// The checker's state while it works through one function, and the parts that it is made of.
//
// Typing is bidirectional. A `hint` flows down into an expression and says what type will probably
// be wanted. Literals, constants and branches come back up *open*, with no type yet, and whoever
// asked for one closes it with `coerce`, `settle` or `discard` (see types/coerce.c). After an error
// the result is poison, which fits anywhere and so causes no second error.
#ifndef MOSS_SEMA_CHECK_CHECKER_H
#define MOSS_SEMA_CHECK_CHECKER_H

#include "sema/check/program.h"

typedef struct Checker Checker;

// A variable's name in some block. Narrowing binds the name again, to the same variable.
typedef struct Binding {
    Variable *variable;
    Type *narrowed; // NULL if the variable is not narrowed.
    Checker *owner;
    uint32_t depth;
    struct Binding *hidden;
    Diagnostic *shadow_error; // For an untyped constant in the definition that now hides this one.
} Binding;

// Shared by a function and the local functions inside it.
typedef struct {
    Map by_name;
    Map ended; // From a name to the last Variable of it whose block has ended.
    VECTOR(Binding *) stack;
    uint32_t depth;
} Bindings;

// Where `break`, `next` and `eval` go.
typedef struct {
    Expr *next_loop;
    Expr *break_loop;
    Expr *value_block;
    Type *value_hint;
    uint32_t loop_depth;
    bool is_deferred;
} JumpTargets;

struct Checker {
    Sema *sema;
    Arena *arena;
    TypeTable *types;
    const Scope *scope;

    Function *function;     // NULL while only types are resolved.
    Checker *enclosing;     // Around a local function.
    const Checker *runtime; // Around a compile-time value, which cannot see its variables.
    Bindings *bindings;
    Map captures; // From a binding outside to the variable that copies it.
    VariableList named_results;
    JumpTargets targets;

    bool is_probing; // A trial run to type a fold's accumulators: nothing is reported.
    bool is_quiet;   // A compile-time value inside a probe: checked in earnest, but not reported.
    bool has_skipped_code;
    VECTOR(Function *) resultless; // Functions that it has named, which state no result type.
    bool names_lacking_function;   // One of those has turned out to need one.
    uint32_t error_count;
    uint32_t change_count; // How many mutations and `&` arguments have been checked.
    uint32_t jump_count;
};

// report.c
#define HINT_PARSE_NUMBER "`text::parse_i64` and `text::parse_f64` read a number from text"
Checker checker_new(Sema *sema, const Scope *scope);
Diagnostic *check_error(Checker *checker, const char *code, Span span, const char *format, ...)
    PRINTF_LIKE(4);
Diagnostic *check_warning(Checker *checker, const char *code, Span span, const char *format, ...)
    PRINTF_LIKE(4);
bool is_trial(const Checker *checker);
bool is_speculative(const Checker *checker);
bool is_silent(const Checker *checker);
bool is_classic(const Checker *checker);
const char *spell(const Checker *checker, const Type *type);
const char *plural(uint64_t count);

// tree.c
Type *simple(const Checker *checker, TypeKind kind);
bool is_poison(const Type *type);
Expr *expr_new(Checker *checker, ExprKind kind, Type *type, Span span);
Expr *expr_poison(Checker *checker, Span span);
Expr *expr_wrap(Checker *checker, ExprKind kind, Type *type, Expr *operand);
Expr *expr_constant(Checker *checker, const Constant *constant, Span span);
Expr *expr_integer(Checker *checker, Type *type, uint64_t bits, Span span);
Expr *expr_string(Checker *checker, const char *string, Span span);
Expr *expr_unit(Checker *checker, Span span);
Expr *expr_variable(Checker *checker, Variable *variable, Span span);
bool expr_is_part(const Expr *expr); // A field, an item or a payload.
Expr *expr_part(Checker *checker, ExprKind kind, Type *type, Expr *base, Span span);
Expr *expr_field(Checker *checker, Expr *base, uint32_t field, Span span);
Expr *expr_binary(Checker *checker, ExprKind kind, Operator op, Expr *left, Expr *right);
Expr *expr_is(Checker *checker, Expr *operand, Type *cases);
Expr *expr_if(Checker *checker, Expr *condition, Expr *body, Expr *otherwise, Span span);
Expr *expr_jump(Checker *checker, ExprKind kind, Expr *target, Expr *value, Span span);
Expr *expr_define(Checker *checker, Variable *variable, Expr *value);
Expr *expr_block(Checker *checker, ExprList statements, Expr *value);
Expr *expr_after(Checker *checker, Expr *statement, Expr *value);
Variable *variable_new(Checker *checker, Identifier name, Type *type);
Variable *hold_value(Checker *checker, ExprList *statements, Expr *value);

// declarations/variable.c
typedef struct {
    const Scope *scope;
    uint32_t binding_count;
} BlockMark;
bool starts_statement(Span span); // Judged by the text before it.
BlockMark block_open(Checker *checker);
void block_close(Checker *checker, BlockMark mark);
Variable *variable_define(Checker *checker, Identifier name, Type *type);
void variable_bind(Checker *checker, Variable *variable, Type *narrowed);
void advise_on_untyped_shadow(Checker *checker, Diagnostic *error, Binding *earlier,
                              Identifier name);
Binding *binding_find(const Checker *checker, Name name);
Variable *binding_variable(Checker *checker, Binding *binding, Span span);
Expr *binding_read(Checker *checker, Binding *binding, Span span);

// control/narrow.c
bool node_replaces(const Node *node, Name name);
Name plain_variable_name(const Checker *checker, const Node *node);
void narrow_for(Checker *checker, const Node *guarded, Name name, Type *cases, Span span);
bool explain_lost_narrowing(Checker *checker, Diagnostic *error, const Type *type);
bool narrow_by_condition(Checker *checker, const Expr *condition, const Node *syntax,
                         const Node *guarded);
Expr *skip_unreachable(Checker *checker, Span span);
Type *common_cases(Checker *checker, Type *first, Type *second);
Type *cases_without(Checker *checker, Type *type, Type *removed);
Expr *check_is(Checker *checker, const Node *node);

// declarations/name.c
bool declaration_is_enum_with(const Declaration *declaration, Name member);
Declaration *declaration_named(Checker *checker, const Node *node);
Declaration *declaration_unless_hidden(Checker *checker, const Node *node);
bool name_is_unknown(Checker *checker, const Node *node);
Declaration *find_in_module(Checker *checker, const Node *path);
Expr *type_as_value(Checker *checker, Type *type, Span span);
Expr *check_name(Checker *checker, const Node *node, Type *hint);
Expr *check_path(Checker *checker, const Node *node, Type *hint);

// advice/unknown_name.c
Diagnostic *report_unknown_name(Checker *checker, Identifier name, const char *kind);
void report_unknown_module(Checker *checker, Identifier name);
void report_not_in_module(Checker *checker, const Import *import, Identifier name);
void suggest_path(Diagnostic *error, Span base, const char *members);

// advice/name.c, advice/method.c, advice/form.c
bool words_include(const char *words, const char *word); // `words` has spaces between.
const char *advice_type_spelling(Name name);             // NULL if no other language has this type.
bool advice_type_is_exact(Name name); // Whether that spelling has the same size in any language.
bool advise_on_name_habit(const Checker *checker, Diagnostic *error, Identifier name);
bool advise_on_member_habit(const Checker *checker, Diagnostic *error, const Module *module,
                            Identifier name);
bool advise_on_module_habit(const Checker *checker, Diagnostic *error, Name name);
bool report_macro(Checker *checker, const Node *unwrap);
void report_no_field(Checker *checker, const Node *field, Type *type);
Expr *check_mistaken_statement(Checker *checker, const Node *node); // NULL if no mistake is found.
bool report_wrapped_pattern(Checker *checker, const Node *node, Type *subject);
bool report_union_as_value(Checker *checker, const Node *node);
bool report_prefix_cast(Checker *checker, const Node *cast);
void warn_of_file_mode(Checker *checker, const Node *value);

// advice/cast.c
// Spells a cast of `operand` that can stand in the place of `whole`.
const char *spell_cast(const Checker *checker, Span whole, Span operand, const Type *type);

// How the text of a value of this type may surprise, or NULL if all languages agree on it.
const char *format_pitfall(const Type *type);

bool advise_on_logic(Diagnostic *error, const Expr *expr); // False unless it is `and` or `or`.
// Keeps a cast from being offered as a fix where it would change a negative operand's sign.
void withhold_unsigned_cast(Diagnostic *error, const Node *operand, const Type *from,
                            const Type *to);
void advise_on_number_cast(Checker *checker, Diagnostic *error, const Expr *expr, Type *target);

// index/editor.c
const UnsavedFile *editor_find_unsaved(const Sema *sema,
                                       const char *path); // NULL if there is none.
bool editor_evaluate(Sema *sema, IrGlobal *global);

// index/symbol_refs.c
void index_module(Sema *sema, const Module *module, const char *real_path);
void index_variable(Checker *checker, Span span, const Variable *variable, Type *type);
void index_parameters(Checker *checker, const Function *external);
void index_import(Checker *checker, Span span, const Import *import);
void index_declaration(Checker *checker, const Node *written, const Declaration *declaration);
void index_field(Checker *checker, Span span, const Type *owner, const FieldEntry *field);
void note_expression(Checker *checker, const Node *node, Expr *expr);
void note_type(Checker *checker, const Node *node, Type *type);
void offer_visible_names(Checker *checker, Span span);
void offer_module_names(Checker *checker, Span span, const Module *module);
void offer_tuple_fields(Checker *checker, Span span, const Type *tuple);
void offer_fields(Checker *checker, Span span, const Type *owner);

// types/resolve_type.c
Type *resolve_type(Checker *checker, const Node *node);
Type *resolve_value_type(Checker *checker, const Node *node); // Refuses void.
Type *resolve_signature(Checker *checker, const FunctionSyntax *syntax);
TypeList resolve_type_arguments(Checker *checker, NodeList nodes);
bool node_names_type(Checker *checker, const Node *node);

// declarations/declared_type.c
Type *declared_type(Checker *checker, Declaration *declaration, TypeList arguments, Span span);
Type *union_of(Checker *checker, TypeList members);

// declarations/record.c
bool record_complete(Sema *sema, Type *record);
void record_check_size(Sema *sema, Type *record);
int32_t record_find_field(Checker *checker, Type *record, Identifier name);
bool type_add_field_name(Checker *checker, Type *type, const Slot *slot);
bool type_is_valueless(Checker *checker, Type *type);

// expressions/record_literal.c
Expr *zero_value(Checker *checker, Type *type, Span span); // NULL if it has none.
Expr *check_record_literal(Checker *checker, const Node *node, Type *hint);

// declarations/generic.c
const Scope *generic_scope(Checker *checker, Declaration *generic, TypeList arguments, Span span);
const Scope *bind_type_arguments(Sema *sema, Declaration *generic, TypeList arguments);
TypeList generic_placeholders(Sema *sema, Declaration *generic);
Type *generic_signature(Sema *sema, Declaration *generic);
bool generic_accepts(Checker *checker, Declaration *generic, uint32_t count, Span span);
Function *function_instance(Checker *checker, Declaration *generic, TypeList arguments, Span span);
void generic_try_out(Sema *sema, Declaration *generic);
Expr *check_generic_value(Checker *checker, Declaration *generic, TypeList given, Type *hint,
                          Span span);

// types/infer.c
// How firmly a type argument is known. Firmer evidence overrules weaker.
typedef enum {
    EVIDENCE_NONE,
    EVIDENCE_CONSTANT,
    EVIDENCE_EXPECTED,
    EVIDENCE_NEEDED, // Expected inside a list, record or function, where nothing converts later.
    EVIDENCE_CONVERTIBLE,
    EVIDENCE_EXACT,
    EVIDENCE_WRITTEN,
} Evidence;
// The cases of a union that two bare parameters must share, as those of `T | E` do.
typedef struct {
    TypeList parameters;
    Type *cases;
    Evidence evidence;
} SharedCases;
typedef struct {
    Checker *checker;
    Declaration *generic;
    TypeList arguments; // Each is its placeholder until something is known.
    Evidence *evidence;
    VECTOR(SharedCases) shared; // Divided last, once all other evidence is in.
} Inference;
Inference inference_new(Checker *checker, Declaration *generic, TypeList given);
bool infer_from(Inference *inference, Type *pattern, Type *actual, Evidence evidence);
void infer_from_expected(Inference *inference, Type *result, Type *expected);
Type *inference_hint(Inference *inference, Type *pattern, const Node *syntax);
bool inference_finish(Inference *inference, Span span);

// declarations/effect.c
Type *resolve_effects(Checker *checker, IdentifierList tags);
Type *effects_from_outside(Checker *checker, const FunctionSyntax *syntax, Type *effects);
Type *effects_without(Checker *checker, Type *effects, Type *removed);
void require_effects(Checker *checker, Type *effects, Span callee);

// declarations/library_roles.c
void assign_library_role(Function *function);

// declarations/function.c
Function *function_new(Sema *sema, Name name, Span span, const Scope *scope);
Function *function_declare(Checker *checker, Name name, const Node *node, const Scope *scope);
Function *declared_function(Sema *sema, Declaration *declaration);
void function_queue(Sema *sema, Function *function);
bool function_states_no_result(const Function *function);
void function_check(Sema *sema, Function *function);
bool names_function_lacking_result(Checker *checker);
Expr *function_value(Checker *checker, Function *function, Span span);
Expr *check_function_literal(Checker *checker, const Node *node, Identifier name);
Expr *named_results_value(Checker *checker, Span span);

// declarations/extern.c
void extern_declare(Checker *checker, Function *function);
Expr *check_variadic_argument(Checker *checker, Expr *argument);

// declarations/global.c
Global *global_new(Checker *checker, const char *name, Span span, const Node *value, Type *type);
Global *declared_global(Sema *sema, Declaration *declaration);
void global_check(Sema *sema, Global *global, const Checker *runtime);
Expr *global_value(Checker *checker, Global *global, Span span);
const Constant *compile_time_value(Checker *checker, const Node *node, Type *type);

// types/join.c
typedef VECTOR(Expr **) ExprSlots;
bool expr_is_branching(const Expr *expr);
ExprSlots branch_slots(Checker *checker, Expr *expr);
Type *natural_type(Checker *checker, Expr *expr);
Type *join_types(Checker *checker, Type *first, Type *second); // NULL if there is none.
Type *default_type(Checker *checker, Type *type);
bool type_is_untyped_number(const Type *type);
Expr *settle(Checker *checker, Expr *expr);
Expr *settle_defined(Checker *checker, Expr *expr, Identifier name);

// types/conversion.c
bool type_converts(Checker *checker, Type *from, Type *to);
Type *member_for_type(Checker *checker, Type *from, Type *target); // NULL for none or several.
Expr *convert(Checker *checker, Expr *expr, Type *target);
Expr *report_mismatch(Checker *checker, Expr *expr, Type *target);

// types/coerce.c
bool can_coerce(Checker *checker, Expr *expr, Type *target);
Type *member_for_open(Checker *checker, Expr *expr, Type *target); // NULL for none or several.
Expr *coerce(Checker *checker, Expr *expr, Type *target);
Expr *discard(Checker *checker, Expr *expr);
void block_drop_value(Checker *checker, Expr *block);

// types/untyped.c
Expr *untyped_new(Checker *checker, const Node *node, Type *natural);
bool untyped_fits(Checker *checker, const Expr *expr, Type *type);
bool untyped_is_whole(const Node *node);
Expr *untyped_close(Checker *checker, Expr *expr, Type *type, bool is_cast);
Expr *untyped_predecessor(Checker *checker, const Expr *expr, Type *type); // NULL unless it fits.

// expressions/expression.c
Expr *check_open(Checker *checker, const Node *node, Type *hint);
Expr *check_as(Checker *checker, const Node *node, Type *type);
Expr *check_value(Checker *checker, const Node *node);
Expr *close_integer(Checker *checker, Expr *expr, const char *role);
Expr *check_integer(Checker *checker, const Node *node, const char *role);
Expr *check_condition(Checker *checker, const Node *node);
Type *hinted_case(Type *hint, TypeKind kind);

// expressions/operator.c, expressions/compare.c, types/cast.c
Expr *check_unary(Checker *checker, const Node *node);
Expr *check_binary(Checker *checker, const Node *node, Type *hint);
Expr *close_operation(Checker *checker, Expr *expr, Type *type);
bool operator_accepts(Checker *checker, Operator op, Type *type, Span span);
Type *operand_type(Checker *checker, const char *spelling, Expr *left, Expr *right);
Expr *check_comparison(Checker *checker, const Node *node);
bool require_comparable(Checker *checker, Type *type, const char *action, Span span);
Expr *check_cast(Checker *checker, const Node *node, Type *hint);

// expressions/access.c, expressions/mutation.c
Expr *check_field(Checker *checker, const Node *node, Expr *base);
Expr *check_subscript(Checker *checker, const Node *node, Expr *base);
Expr *check_index(Checker *checker, const Node *node, Type *hint);
Expr *check_reference(Checker *checker, const Node *node);
void check_references_apart(Checker *checker, ExprList arguments);
Expr *check_assignment(Checker *checker, const Node *node);

// expressions/list.c
Expr *check_list(Checker *checker, const Node *node, Type *hint);
Expr *check_sequence(Checker *checker, const Node *node, Type *hint);
Expr *close_list(Checker *checker, Expr *expr, Type *type);
Expr *close_range_list(Checker *checker, Expr *expr, Type *type);
bool count_range(Range range, uint64_t *count);
Expr *repeated_list(Checker *checker, Type *type, Expr *item);
Expr *close_list_of(Checker *checker, Expr *literal, Type *item, Type *hint);
Expr *check_counted_list(Checker *checker, const Node *node, Type *item);

// expressions/call.c, expressions/builtin.c, expressions/format_string.c
Expr *check_call(Checker *checker, const Node *node, Type *hint);
const Function *known_function(const Expr *callee);
Expr *finish_call(Checker *checker, const Node *node, Expr *callee, ExprList arguments);
bool check_argument_count(Checker *checker, const Node *call, uint32_t least, uint32_t most);
bool name_is_builtin(Name name);
bool declaration_is_special(const Declaration *declaration);
Expr *check_builtin_call(Checker *checker, const Node *node, Name name);
Expr *check_special_call(Checker *checker, const Node *node, Declaration *declaration);
Expr *check_format(Checker *checker, const Node *call, uint32_t format_position);

// expressions/unwrap.c
Type *error_cases(Checker *checker, Type *type);
bool type_is_unit_or_errors(Checker *checker, Type *type);
Expr *unwrap_errors(Checker *checker, Expr *operand);
Expr *check_unwrap(Checker *checker, const Node *node, Type *hint);

// control/block.c, declarations/define.c
bool last_gives_value(const Node *block);
Expr *check_block(Checker *checker, const Node *node, Type *hint);
Expr *check_statement(Checker *checker, const Node *node);
Expr *check_definition(Checker *checker, const Node *node);
Expr *drop_extra_results(Checker *checker, Expr *value, Type *type);
Expr *check_defined_value(Checker *checker, const DefineSyntax *define, Span span);
bool check_shape(Checker *checker, const DefineSyntax *define, const Expr *whole);
Expr *take_part(Checker *checker, const DefineSyntax *define, Expr *whole, uint32_t position);

// control/control.c, control/loop.c, control/accumulator.c
Expr *check_guarded(Checker *checker, const Expr *condition, const Node *syntax, const Node *body,
                    Type *hint);
Expr *check_if(Checker *checker, const Node *node, Type *hint);
Expr *check_while(Checker *checker, const Node *node);
Expr *check_condition_arms(Checker *checker, const Node *node, Type *hint);
Expr *check_jump(Checker *checker, const Node *node);
Expr *check_defer(Checker *checker, const Node *node);
bool may_return(Checker *checker, const char *spelling, Span span);
Expr *loop_new(Checker *checker, ExprKind kind, Span span);
void loop_enter(Checker *checker, Expr *loop); // Until the caller restores `targets`.
Range check_open_range(Checker *checker, const Node *node);
Type *range_natural_type(Checker *checker, Range range);
Type *close_range(Checker *checker, Range *range, Type *type);
Type *check_loop_source(Checker *checker, Loop *loop, const Node *node);
Expr *check_loop_body(Checker *checker, Expr *loop, const LoopSyntax *syntax, Type *item,
                      Type *hint);
Expr *check_for(Checker *checker, const Node *node, Type *hint);
Expr *check_fold(Checker *checker, const Node *node, Type *hint, Type *cast);

// control/match.c, control/pattern.c, control/exhaustive.c
Span match_keyword(const Node *node);
Expr *check_match(Checker *checker, const Node *node, Type *hint);
Pattern *check_pattern(Checker *checker, const Node *node, Type *subject);
bool pattern_has_type(const Pattern *pattern, TypeKind kind);
void bind_pattern(Checker *checker, Pattern *pattern, VariableList *bindings);
void check_exhaustive(Checker *checker, const Match *match, Span span);

#endif
