use io;

point = rec { x i64, y i64 };

pub main = fn() void & io {
    match (point {}) { point { x, y } => io::putl("a") }
};
