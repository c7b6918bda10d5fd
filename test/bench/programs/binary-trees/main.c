// Builds, walks and frees many small trees while one large tree stays alive.
#include <stdio.h>
#include <stdlib.h>

enum { MAX_DEPTH = 18 };

typedef struct Node {
    struct Node *left;
    struct Node *right;
} Node;

static Node *tree_grow(int depth) {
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

int main(void) {
    Node *lasting = tree_grow(MAX_DEPTH);
    for (int depth = 4; depth <= MAX_DEPTH; depth += 4) {
        long rounds = 1L << (MAX_DEPTH - depth + 4);
        long nodes = 0;
        for (long round = 0; round < rounds; round++) {
            Node *tree = tree_grow(depth);
            nodes += tree_size(tree);
            tree_free(tree);
        }
        printf("%ld trees of depth %d: %ld nodes\n", rounds, depth, nodes);
    }
    printf("the lasting tree: %ld nodes\n", tree_size(lasting));
    tree_free(lasting);
    return 0;
}
