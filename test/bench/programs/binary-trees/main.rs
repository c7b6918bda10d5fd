// Builds, walks and frees many small trees while one large tree stays alive.

struct Node {
    left: Tree,
    right: Tree,
}

type Tree = Option<Box<Node>>;

fn grow(depth: u32) -> Tree {
    if depth == 0 {
        return Some(Box::new(Node { left: None, right: None }));
    }
    Some(Box::new(Node { left: grow(depth - 1), right: grow(depth - 1) }))
}

fn size(tree: &Tree) -> i64 {
    match tree {
        Some(node) => 1 + size(&node.left) + size(&node.right),
        None => 0,
    }
}

fn main() {
    let max_depth = std::env::args().nth(1).map_or(18, |word| word.parse().unwrap());
    let lasting = grow(max_depth);
    for depth in (4..=max_depth).step_by(4) {
        let rounds = 1i64 << (max_depth - depth + 4);
        let nodes: i64 = (0..rounds).map(|_| size(&grow(depth))).sum();
        println!("{rounds} trees of depth {depth}: {nodes} nodes");
    }
    println!("the lasting tree: {} nodes", size(&lasting));
}
