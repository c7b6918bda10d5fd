// Inserts into an AVL tree while keeping, and searching, its older versions. Nodes come from an
// arena.
#include "../support.h"

typedef struct Node {
    struct Node *left, *right;
    long key, value, height;
} Node;

static Node *top;

static long height(const Node *tree) {
    return tree ? tree->height : 0;
}

static Node *make(Node *l, long key, long value, Node *r) {
    *top = (Node){l, r, key, value, (height(l) > height(r) ? height(l) : height(r)) + 1};
    return top++;
}

static Node *balance(Node *l, long key, long value, Node *r) {
    if (l && l->height > height(r) + 1) {
        Node *m = l->right;
        if (!m || height(l->left) >= m->height)
            return make(l->left, l->key, l->value, make(m, key, value, r));
        return make(make(l->left, l->key, l->value, m->left), m->key, m->value,
                    make(m->right, key, value, r));
    }
    if (r && r->height > height(l) + 1) {
        Node *m = r->left;
        if (!m || height(r->right) >= m->height)
            return make(make(l, key, value, m), r->key, r->value, r->right);
        return make(make(l, key, value, m->left), m->key, m->value,
                    make(m->right, r->key, r->value, r->right));
    }
    return make(l, key, value, r);
}

static Node *insert(Node *t, long key, long value) {
    if (!t) return make(NULL, key, value, NULL);
    if (key < t->key) return balance(insert(t->left, key, value), t->key, t->value, t->right);
    if (key > t->key) return balance(t->left, t->key, t->value, insert(t->right, key, value));
    return make(t->left, key, value, t->right);
}

static Node *find(Node *t, long key) {
    while (t && t->key != key) t = key < t->key ? t->left : t->right;
    return t;
}

int main(int argc, char **argv) {
    long rounds = argc > 1 ? strtol(argv[1], NULL, 10) : 94;
    Node *arena = allocate(sizeof(Node) << 18);
    long check = 0;
    while (rounds--) {
        Node *tree = NULL;
        Node *versions[100];
        long version_count = 0;
        top = arena;
        for (long i = 0; i < 5000; i++) {
            tree = insert(tree, roll(8000), i);
            if (i % 50 == 0) versions[version_count++] = tree;
            Node *old = versions[roll(version_count)];
            Node *found = find(old, roll(8000));
            if (found) check += found->value;
        }
        check += height(tree);
    }
    printf("%ld\n", check);
    free(arena);
    return 0;
}
