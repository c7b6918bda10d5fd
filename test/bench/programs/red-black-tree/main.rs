// Inserts scattered keys into red-black trees, which are balanced on the way back up.

#[derive(PartialEq)]
enum Color {
    Red,
    Black,
}

struct Node {
    left: Tree,
    right: Tree,
    key: i64,
    value: i64,
    color: Color,
}

type Tree = Option<Box<Node>>;

fn is_red(tree: &Tree) -> bool {
    tree.as_ref().is_some_and(|node| node.color == Color::Red)
}

fn blacken(tree: &mut Tree) {
    if let Some(node) = tree {
        node.color = Color::Black;
    }
}

fn rotate_left(node: &mut Box<Node>) {
    let mut top = node.right.take().unwrap();
    node.right = top.left.take();
    let below = std::mem::replace(node, top);
    node.left = Some(below);
}

fn rotate_right(node: &mut Box<Node>) {
    let mut top = node.left.take().unwrap();
    node.left = top.right.take();
    let below = std::mem::replace(node, top);
    node.right = Some(below);
}

// Two reds in a row below a black node become one red node with two black children.
fn balance_left(node: &mut Box<Node>) {
    if !is_red(&node.left) {
        return;
    }
    let child = node.left.as_mut().unwrap();
    if is_red(&child.right) {
        rotate_left(child);
    } else if !is_red(&child.left) {
        return;
    }
    rotate_right(node);
    blacken(&mut node.left);
}

fn balance_right(node: &mut Box<Node>) {
    if !is_red(&node.right) {
        return;
    }
    let child = node.right.as_mut().unwrap();
    if is_red(&child.left) {
        rotate_right(child);
    } else if !is_red(&child.right) {
        return;
    }
    rotate_left(node);
    blacken(&mut node.right);
}

fn insert(tree: &mut Tree, key: i64, value: i64) {
    match tree {
        None => {
            *tree = Some(Box::new(Node { left: None, right: None, key, value, color: Color::Red }))
        }
        Some(node) if key < node.key => {
            insert(&mut node.left, key, value);
            balance_left(node);
        }
        Some(node) if key > node.key => {
            insert(&mut node.right, key, value);
            balance_right(node);
        }
        Some(node) => node.value = value,
    }
}

fn height(tree: &Tree) -> i64 {
    tree.as_ref().map_or(0, |node| 1 + height(&node.left).max(height(&node.right)))
}

fn total(tree: &Tree) -> i64 {
    tree.as_ref().map_or(0, |node| total(&node.left) + node.value + total(&node.right))
}

fn main() {
    let count: i64 = std::env::args().nth(1).map_or(150_000, |word| word.parse().unwrap());
    let mut seed = 1;
    for _ in 0..10 {
        let mut root = None;
        for value in 0..count {
            seed = seed * 48_271 % 2_147_483_647;
            insert(&mut root, seed % (4 * count), value);
            blacken(&mut root);
        }
        let key = root.as_ref().unwrap().key;
        println!("root {key}, height {}, total {}", height(&root), total(&root));
    }
}
