// Builds, walks and frees many small trees while one large tree stays alive.
#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
    struct Node *left;
    struct Node *right;
} Node;

static Node *tree_grow(long depth) {
    Node *node = malloc(sizeof(Node));
    if (!node) abort();
    node->left = depth > 0 ? tree_grow(depth - 1) : NULL;
    node->right = depth > 0 ? tree_grow(depth - 1) : NULL;
    return node;
}

static long tree_size(const Node *node) {
    return node ? 1 + tree_size(node->left) + tree_size(node->right) : 0;
}

static void tree_free(Node *node) {
    if (!node) return;
    tree_free(node->left);
    tree_free(node->right);
    free(node);
}

int main(int argc, char **argv) {
    long max_depth = argc > 1 ? strtol(argv[1], NULL, 10) : 18;
    Node *lasting = tree_grow(max_depth);
    for (long depth = 4; depth <= max_depth; depth += 4) {
        long rounds = 1L << (max_depth - depth + 4);
        long nodes = 0;
        for (long round = 0; round < rounds; round++) {
            Node *tree = tree_grow(depth);
            nodes += tree_size(tree);
            tree_free(tree);
        }
        printf("%ld trees of depth %ld: %ld nodes\n", rounds, depth, nodes);
    }
    printf("the lasting tree: %ld nodes\n", tree_size(lasting));
    tree_free(lasting);
    return 0;
}
