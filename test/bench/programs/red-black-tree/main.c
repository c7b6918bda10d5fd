// Inserts scattered keys into red-black trees, which are balanced on the way back up.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef enum { RED, BLACK } Color;

typedef struct Node {
    struct Node *left, *right;
    long key, value;
    Color color;
} Node;

static bool is_red(const Node *node) {
    return node && node->color == RED;
}

static Node *rotate_left(Node *node) {
    Node *top = node->right;
    node->right = top->left;
    top->left = node;
    return top;
}

static Node *rotate_right(Node *node) {
    Node *top = node->left;
    node->left = top->right;
    top->right = node;
    return top;
}

// Two reds in a row below a black node become one red node with two black children.
static Node *balance_left(Node *node) {
    if (!is_red(node->left)) return node;
    if (is_red(node->left->right)) {
        node->left = rotate_left(node->left);
    } else if (!is_red(node->left->left)) {
        return node;
    }
    Node *top = rotate_right(node);
    top->left->color = BLACK;
    return top;
}

static Node *balance_right(Node *node) {
    if (!is_red(node->right)) return node;
    if (is_red(node->right->left)) {
        node->right = rotate_right(node->right);
    } else if (!is_red(node->right->right)) {
        return node;
    }
    Node *top = rotate_left(node);
    top->right->color = BLACK;
    return top;
}

static Node *tree_insert(Node *node, long key, long value) {
    if (!node) {
        node = malloc(sizeof *node);
        if (!node) abort();
        *node = (Node){.key = key, .value = value, .color = RED};
        return node;
    }
    if (key < node->key) {
        node->left = tree_insert(node->left, key, value);
        return balance_left(node);
    }
    if (key > node->key) {
        node->right = tree_insert(node->right, key, value);
        return balance_right(node);
    }
    node->value = value;
    return node;
}

static long tree_height(const Node *node) {
    if (!node) return 0;
    long left = tree_height(node->left);
    long right = tree_height(node->right);
    return 1 + (left > right ? left : right);
}

static long tree_total(const Node *node) {
    return node ? tree_total(node->left) + node->value + tree_total(node->right) : 0;
}

static void tree_free(Node *node) {
    if (!node) return;
    tree_free(node->left);
    tree_free(node->right);
    free(node);
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 150000;
    long seed = 1;
    for (int round = 0; round < 10; round++) {
        Node *root = NULL;
        for (long value = 0; value < count; value++) {
            seed = seed * 48271 % 2147483647;
            root = tree_insert(root, seed % (4 * count), value);
            root->color = BLACK;
        }
        if (!root) abort();
        printf("root %ld, height %ld, total %ld\n", root->key, tree_height(root), tree_total(root));
        tree_free(root);
    }
    return 0;
}
