// Walks the syntax tree of a small program, which adds up the lengths of Collatz sequences.
#include <stdio.h>
#include <stdlib.h>

enum { FRAME_SIZE = 4, FUNCTION_COUNT = 3 };

typedef enum { ADD, MULTIPLY, DIVIDE, REMAINDER, LESS } Operator;
typedef enum { NUMBER, VARIABLE, BINARY, ASSIGNMENT, BRANCH, LOOP, BLOCK, CALL } Kind;

typedef struct Expression {
    Kind kind;
    int part_count;
    long value; // A number, a slot, an operator or a function, as `kind` says.
    struct Expression *parts[];
} Expression;

// A function's variables are a frame of `slots`, and its argument is the first of them.
typedef struct {
    Expression *functions[FUNCTION_COUNT];
    long slots[4 * FRAME_SIZE];
} Machine;

static long apply(Operator op, long a, long b) {
    switch (op) {
    case ADD: return a + b;
    case MULTIPLY: return a * b;
    case DIVIDE: return a / b;
    case REMAINDER: return a % b;
    case LESS: return a < b;
    }
    abort();
}

static long evaluate(Machine *machine, const Expression *e, long frame) {
    long value = 0;
    switch (e->kind) {
    case NUMBER: return e->value;
    case VARIABLE: return machine->slots[frame + e->value];
    case BINARY:
        value = evaluate(machine, e->parts[0], frame);
        return apply((Operator)e->value, value, evaluate(machine, e->parts[1], frame));
    case ASSIGNMENT:
        value = evaluate(machine, e->parts[0], frame);
        machine->slots[frame + e->value] = value;
        return value;
    case BRANCH:
        if (evaluate(machine, e->parts[0], frame)) return evaluate(machine, e->parts[1], frame);
        return evaluate(machine, e->parts[2], frame);
    case LOOP:
        while (evaluate(machine, e->parts[0], frame)) evaluate(machine, e->parts[1], frame);
        return 0;
    case BLOCK:
        for (int i = 0; i < e->part_count; i++) value = evaluate(machine, e->parts[i], frame);
        return value;
    case CALL:
        value = evaluate(machine, e->parts[0], frame);
        machine->slots[frame + FRAME_SIZE] = value;
        return evaluate(machine, machine->functions[e->value], frame + FRAME_SIZE);
    }
    abort();
}

// The parts that a node does not have are null, and come last.
static Expression *node(Kind kind, long value, Expression *a, Expression *b, Expression *c) {
    Expression *parts[] = {a, b, c, NULL};
    int count = 0;
    while (parts[count]) count++;
    Expression *e = malloc(sizeof *e + count * sizeof *parts);
    if (!e) abort();
    *e = (Expression){.kind = kind, .part_count = count, .value = value};
    for (int i = 0; i < count; i++) e->parts[i] = parts[i];
    return e;
}

static void node_free(Expression *e) {
    for (int i = 0; i < e->part_count; i++) node_free(e->parts[i]);
    free(e);
}

static Expression *constant(long value) {
    return node(NUMBER, value, NULL, NULL, NULL);
}

static Expression *get(long slot) {
    return node(VARIABLE, slot, NULL, NULL, NULL);
}

static Expression *set(long slot, Expression *value) {
    return node(ASSIGNMENT, slot, value, NULL, NULL);
}

static Expression *call(long function, Expression *argument) {
    return node(CALL, function, argument, NULL, NULL);
}

static Expression *combine(Operator op, Expression *left, Expression *right) {
    return node(BINARY, op, left, right, NULL);
}

static Expression *increase(long slot, Expression *amount) {
    return set(slot, combine(ADD, get(slot), amount));
}

// Adds up `step` in slot 1 while `condition` holds, and gives the sum.
static Expression *accumulate(Expression *condition, Expression *step, Expression *advance) {
    Expression *body = node(BLOCK, 0, increase(1, step), advance, NULL);
    return node(BLOCK, 0, set(1, constant(0)), node(LOOP, 0, condition, body, NULL), get(1));
}

// Function 0 gives the number after its argument in a sequence.
static Expression *successor(void) {
    return node(BRANCH, 0, combine(REMAINDER, get(0), constant(2)),
                combine(ADD, combine(MULTIPLY, get(0), constant(3)), constant(1)),
                combine(DIVIDE, get(0), constant(2)));
}

// Function 1 counts the steps from its argument down to 1.
static Expression *sequence_length(void) {
    return accumulate(combine(LESS, constant(1), get(0)), constant(1), set(0, call(0, get(0))));
}

// Function 2 adds up the lengths for each start from its argument down.
static Expression *total_length(void) {
    return accumulate(get(0), call(1, get(0)), increase(0, constant(-1)));
}

int main(int argc, char **argv) {
    long limit = argc > 1 ? strtol(argv[1], NULL, 10) : 100000;
    Machine machine = {.functions = {successor(), sequence_length(), total_length()}};
    Expression *program = call(2, constant(limit));
    printf("%ld steps\n", evaluate(&machine, program, 0));
    node_free(program);
    for (int i = 0; i < FUNCTION_COUNT; i++) node_free(machine.functions[i]);
    return 0;
}
