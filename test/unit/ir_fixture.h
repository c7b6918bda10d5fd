// Builds IR by hand for the tests of the passes, the derived functions and the evaluator.
#ifndef MOSS_TEST_UNIT_IR_FIXTURE_H
#define MOSS_TEST_UNIT_IR_FIXTURE_H

#include "sema/derive/derive.h"
#include "sema/eval/eval.h"

#include <setjmp.h>

#include <cmocka.h>

typedef struct {
    Context context;
    TypeTable types;
    Deriver deriver;
    IrCallbacks callbacks; // Its `prepare` always fails.
    EvalLimits limits;
    Span span; // Of every function and global.
    Type *str;
    Type *i64;
    Type *u8;
    Type *unit;
} Fixture;

int fixture_set_up(void **state);
int fixture_tear_down(void **state);
#define FIXTURE_TEST(test) cmocka_unit_test_setup_teardown(test, fixture_set_up, fixture_tear_down)

// These give two arguments: the array and its length.
#define ARRAY_OF(T, ...) (T[]){__VA_ARGS__}, sizeof((T[]){__VA_ARGS__}) / sizeof(T)
#define OPERANDS(...) ARRAY_OF(IrOperand, __VA_ARGS__)
#define FIELDS(...) ARRAY_OF(Field, __VA_ARGS__)

typedef struct {
    Name name;
    Type *type;
} Field;

Type *fixture_record(Fixture *fixture, Name name, const Field *fields, size_t count);
Type *fixture_pair(Fixture *fixture, Type *first, Type *second);
Type *fixture_list(Fixture *fixture, Type *item);
Type *fixture_node(Fixture *fixture); // `node = rec { value i64, next node | unit }`

IrBuilder *fixture_function(Fixture *fixture, Type *result);

// Returns `value`, finishes the function and holds it to both verifiers.
IrFunction *fixture_finish(IrBuilder *builder, IrOperand value);

IrGlobal *fixture_global(Fixture *fixture, const char *name, IrFunction *initializer);

// Ends the function by returning `value`, whatever its type, and gives NULL if evaluating it fails.
const Constant *fixture_evaluate(Fixture *fixture, IrBuilder *builder, IrOperand value);

// The same for the value's text. A failure gives the error's message.
const char *fixture_format(Fixture *fixture, IrBuilder *builder, IrOperand value, FormatSpec spec);
const char *fixture_show(Fixture *fixture, IrBuilder *builder, IrOperand value);

// `fn(text str) str { text + "!" }`
IrFunction *fixture_exclaim(Fixture *fixture);

IrOperand build_parameter(IrBuilder *builder, Type *type);
IrOperand build_variable(IrBuilder *builder, IrOperand value);
IrOperand build_i64(IrBuilder *builder, int64_t value);
IrOperand build(IrBuilder *builder, IrOpcode opcode, Type *type, const IrOperand *operands,
                uint32_t count);
IrOperand build_global(IrBuilder *builder, IrGlobal *global);

// Reads a number of any type from its text, such as "-7", "nan" or "1/3".
IrOperand build_number(IrBuilder *builder, TypeKind kind, const char *text);

// A chain of `count` nodes, as a `node | unit`.
IrOperand build_chain(IrBuilder *builder, Type *node, int64_t count);

void assert_contains(const char *text, const char *part);

#endif
