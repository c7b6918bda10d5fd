// Runs bytecode that counts Collatz steps. The stack is a fixed array, and is not checked.
#include "../support.h"

typedef enum { PUSH, LOAD, STORE, ADD, MUL, DIV, MOD, LESS, JUMP, JUMP_ZERO, HALT } Op;

typedef struct {
    Op code;
    long argument;
} Instruction;

// The analyser cannot tell that the bytecode pushes before it pops.
// NOLINTBEGIN(clang-analyzer-core.*,clang-analyzer-security.ArrayBound)
static long run(const Instruction *program, long *slots) {
    long stack[256];
    long *top = stack;
    for (long pc = 0;;) {
        Instruction now = program[pc++];
        switch (now.code) {
        case PUSH: *top++ = now.argument; break;
        case LOAD: *top++ = slots[now.argument]; break;
        case STORE: slots[now.argument] = *--top; break;
        case ADD:
            top--;
            top[-1] += *top;
            break;
        case MUL:
            top--;
            top[-1] *= *top;
            break;
        case DIV:
            top--;
            top[-1] /= *top;
            break;
        case MOD:
            top--;
            top[-1] %= *top;
            break;
        case LESS:
            top--;
            top[-1] = top[-1] < *top;
            break;
        case JUMP: pc = now.argument; break;
        case JUMP_ZERO:
            if (!*--top) pc = now.argument;
            break;
        case HALT: return *--top;
        }
    }
}
// NOLINTEND(clang-analyzer-core.*,clang-analyzer-security.ArrayBound)

static const Instruction collatz[] = {
    {PUSH, 1},  {LOAD, 0}, {LESS, 0},  {JUMP_ZERO, 25}, {LOAD, 1}, {PUSH, 1},       {ADD, 0},
    {STORE, 1}, {LOAD, 0}, {LOAD, 0},  {PUSH, 2},       {MOD, 0},  {JUMP_ZERO, 21}, {PUSH, 3},
    {MUL, 0},   {PUSH, 1}, {ADD, 0},   {STORE, 0},      {JUMP, 0}, {HALT, 0},       {HALT, 0},
    {PUSH, 2},  {DIV, 0},  {STORE, 0}, {JUMP, 0},       {LOAD, 1}, {HALT, 0}};

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 19000;
    long total = 0;
    while (count--) total += run(collatz, (long[]){1 + roll(1000000), 0});
    printf("%ld\n", total);
    return 0;
}
