// Counts the flips that bring the smallest pancake to the top, for a number of orders of a stack.
// The stack is the lowest that has so many orders.
#include <stdio.h>
#include <stdlib.h>

// A higher stack has more orders than a `long` can count.
enum { MAX_HEIGHT = 20 };

typedef struct {
    int sizes[MAX_HEIGHT];
} Stack;

static long count_flips(Stack stack) {
    long flips = 0;
    while (stack.sizes[0] != 0) {
        for (int low = 0, high = stack.sizes[0]; low < high; low++, high--) {
            int size = stack.sizes[low];
            stack.sizes[low] = stack.sizes[high];
            stack.sizes[high] = size;
        }
        flips++;
    }
    return flips;
}

// `turns` counts, in the factorial base, how far each top part of the stack has been rotated.
static void next_order(Stack *stack, int *turns, int height) {
    for (int depth = 1; depth < height; depth++) {
        int top = stack->sizes[0];
        for (int i = 0; i < depth; i++) stack->sizes[i] = stack->sizes[i + 1];
        stack->sizes[depth] = top;
        if (++turns[depth] <= depth) return;
        turns[depth] = 0;
    }
}

int main(int argc, char **argv) {
    long orders = argc > 1 ? strtol(argv[1], NULL, 10) : 8000000;
    int height = 1;
    for (long possible = 1; possible < orders; possible *= height) height++;
    Stack stack = {0};
    for (int i = 0; i < height; i++) stack.sizes[i] = i;
    int turns[MAX_HEIGHT] = {0};
    long checksum = 0;
    long most = 0;
    for (long order = 0; order < orders; order++) {
        long flips = count_flips(stack);
        checksum += order % 2 == 0 ? flips : -flips;
        if (flips > most) most = flips;
        next_order(&stack, turns, height);
    }
    printf("%d pancakes: checksum %ld, at most %ld flips\n", height, checksum, most);
    return 0;
}
