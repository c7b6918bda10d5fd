// The state of lowering one function, and the parts that it is made of.  A value comes back as an
// operand, which may be a variable's own local rather than a copy. Code that evaluates something
// else before using it must `stabilize` it, unless that something mutates nothing.
#ifndef MOSS_SEMA_LOWER_LOWERER_H
#define MOSS_SEMA_LOWER_LOWERER_H

#include "sema/lower/lower.h"

typedef struct Deferred {
    const Expr *body;
    const struct Deferred *outer;
} Deferred;

// A loop or a block that a jump can leave.
typedef struct Exit {
    const Expr *target;
    const Deferred *deferred; // The deferred code that was pending on entry.
    IrBlock *next;
    IrBlock *end;
    IrLocalId result;
    const struct Exit *outer;
} Exit;

typedef struct Generator Generator;

typedef struct {
    Lowering *shared;
    Arena *arena;
    IrBuilder *builder;
    const Function *function;
    const Deferred *deferred;
    const Exit *exits;
    bool is_deferred;        // Whether the code being lowered is a deferred expression.
    uint32_t deferred_count; // How many deferred expressions have been lowered.
    Span scope;              // The source range in which a name that is defined now is visible.
    Generator *generator;    // The one whose body is being inlined, if any.
} Lowerer;

// expression.c
Type *simple_type(const Lowerer *lowerer, TypeKind kind);
Type *value_type(const Lowerer *lowerer, IrOperand value);
IrOperand emit_value(Lowerer *lowerer, IrOpcode opcode, Type *type, IrOperandList operands);
IrOperand emit_literal(Lowerer *lowerer, Type *type, IrOperandList parts);
IrOperand lower_value(Lowerer *lowerer, const Expr *expr);
IrOperand stabilize(Lowerer *lowerer, IrOperand value);
IrOperandList lower_operands(Lowerer *lowerer, ExprList exprs);
IrOperand emit_arithmetic(Lowerer *lowerer, Operator op, IrOperand left, IrOperand right);

// long_list.c
IrOperand lower_long_list(Lowerer *lowerer, const Expr *expr);

// place.c
bool is_plain_path(const Expr *expr);
bool has_bounds_check(const IrPlace *place);
IrPlace *lower_place(Lowerer *lowerer, const Expr *expr);
IrPlace *lower_subject(Lowerer *lowerer, const Expr *expr, bool may_change);
IrPlace *lower_target(Lowerer *lowerer, const Expr *expr, bool rest_mutates_nothing);
IrOperand apart_from(Lowerer *lowerer, const IrPlace *place, IrOperand value);
void lower_assignment(Lowerer *lowerer, const Expr *expr);

// append.c
typedef struct Parts Parts;
bool is_concatenation(const Expr *expr);
Parts *concatenation_evaluate(Lowerer *lowerer, const Expr *expr);
IrOperand concatenation_join(Lowerer *lowerer, const Expr *expr, const Parts *evaluated);
void lower_append(Lowerer *lowerer, IrPlace *place, Expr *tail);
IrOperand lower_format(Lowerer *lowerer, const Expr *expr);

// string_match.c
typedef struct {
    const Constant *string;
    IrBlock *arm;
} StringCase;
typedef VECTOR(StringCase) StringCaseList;
// Goes to the arm of the first case that the string at the place equals, or else to `otherwise`.
void dispatch_on_string(Lowerer *lowerer, IrPlace *subject, StringCaseList cases,
                        IrBlock *otherwise);

// union.c
IrOperand lower_conversion(Lowerer *lowerer, const Expr *expr);
IrOperand load_cases(Lowerer *lowerer, IrPlace *place, Type *cases);
IrOperand emit_is(Lowerer *lowerer, IrPlace *place, Type *cases);
IrOperand emit_unwrap(Lowerer *lowerer, IrPlace *place, const Expr *unwrap);

// closure.c
void append_operands(Lowerer *lowerer, IrOperandList *list, IrOperandList more);
void lift_captures(Lowerer *lowerer, Function *function);
IrOperandList lower_captures(Lowerer *lowerer, const Function *function);
IrOperand emit_closure(Lowerer *lowerer, Type *type, const Function *function,
                       IrOperandList captures);
void lower_definition(Lowerer *lowerer, const Expr *expr);
void bind_argument(Lowerer *lowerer, Variable *parameter, const Expr *argument);
IrLocalId define_local(Lowerer *lowerer, Variable *variable, Span scope);

// call.c
IrOperand emit_direct_call(Lowerer *lowerer, const Function *function, IrOperandList arguments);
IrOperand lower_call(Lowerer *lowerer, const Expr *expr);

// condition.c
void lower_condition(Lowerer *lowerer, const Expr *expr, IrBlock *if_true, IrBlock *if_false);
IrOperand lower_logic(Lowerer *lowerer, const Expr *expr);
void continue_if(Lowerer *lowerer, IrOperand condition, IrBlock *otherwise, const char *label);
void panic_unless(Lowerer *lowerer, IrOperand condition, const char *message);

// control.c
void run_deferred(Lowerer *lowerer, const Deferred *level);
IrOperand lower_branching(Lowerer *lowerer, const Expr *expr);
void lower_into(Lowerer *lowerer, const Expr *expr, IrLocalId result);
void lower_jump(Lowerer *lowerer, const Expr *expr);
void emit_return(Lowerer *lowerer, IrOperand value);

// loop.c, match.c
IrOperand lower_loop_or_call(Lowerer *lowerer, const Expr *expr);
void lower_while(Lowerer *lowerer, const Expr *expr);
void lower_match(Lowerer *lowerer, const Expr *expr, IrLocalId result);

#endif
