branch = rec { depth i64 };

pub depth = fn(tree branch | unit) i64 { tree.depth };
