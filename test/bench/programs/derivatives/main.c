// Differentiates random formulas three times, simplifying as it goes, and evaluates them. Nodes
// come from an arena.
#include "../support.h"

typedef enum { NUMBER, VARIABLE, SUM, PRODUCT, POWER } Kind;

typedef struct Expr {
    Kind kind;
    uint64_t value; // A number, a variable's index or an exponent.
    struct Expr *left, *right;
} Expr;

static Expr arena[1 << 22], *top;

static Expr *make(Kind kind, uint64_t value, Expr *left, Expr *right) {
    *top = (Expr){kind, value, left, right};
    return top++;
}

static Expr *number(uint64_t value) {
    return make(NUMBER, value, NULL, NULL);
}

static int equals(const Expr *e, uint64_t value) {
    return e->kind == NUMBER && e->value == value;
}

static Expr *add(Expr *a, Expr *b) {
    if (a->kind == NUMBER && b->kind == NUMBER) return number(a->value + b->value);
    if (equals(a, 0)) return b;
    return equals(b, 0) ? a : make(SUM, 0, a, b);
}

static Expr *multiply(Expr *a, Expr *b) {
    if (a->kind == NUMBER && b->kind == NUMBER) return number(a->value * b->value);
    if (equals(a, 0)) return a;
    if (equals(b, 0) || equals(a, 1)) return b;
    return equals(b, 1) ? a : make(PRODUCT, 0, a, b);
}

static Expr *power(Expr *base, uint64_t n) {
    return n == 1 ? base : make(POWER, n, base, NULL);
}

static Expr *generate(int depth) {
    if (depth == 0) return roll(3) == 0 ? number(roll(5) + 1) : make(VARIABLE, roll(3), NULL, NULL);
    long choice = roll(5);
    Expr *first = generate(depth - 1);
    if (choice < 2) return add(first, generate(depth - 1));
    return choice < 4 ? multiply(first, generate(depth - 1)) : power(first, 2 + roll(2));
}

static Expr *derive(Expr *e, uint64_t id) {
    switch (e->kind) {
    case NUMBER: return number(0);
    case VARIABLE: return number(e->value == id);
    case SUM: return add(derive(e->left, id), derive(e->right, id));
    case PRODUCT:
        return add(multiply(derive(e->left, id), e->right),
                   multiply(e->left, derive(e->right, id)));
    default:
        return multiply(multiply(number(e->value), power(e->left, e->value - 1)),
                        derive(e->left, id));
    }
}

static uint64_t evaluate(const Expr *e, const long *variables) {
    switch (e->kind) {
    case NUMBER: return e->value;
    case VARIABLE: return variables[e->value];
    case SUM: return evaluate(e->left, variables) + evaluate(e->right, variables);
    case PRODUCT: return evaluate(e->left, variables) * evaluate(e->right, variables);
    default: {
        uint64_t base = evaluate(e->left, variables);
        uint64_t product = 1;
        for (uint64_t i = 0; i < e->value; i++) product *= base;
        return product;
    }
    }
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 9700;
    uint64_t check = 0;
    for (long i = 0; i < count; i++) {
        top = arena;
        Expr *e = generate(6);
        for (int id = 0; id < 3; id++) e = derive(e, id);
        check = check * 31 + evaluate(e, (long[]){i, 3, 7});
    }
    printf("%ld\n", (long)check);
    return 0;
}
