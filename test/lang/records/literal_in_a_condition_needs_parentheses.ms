use io;

point = rec { x i64 };

pub main = fn() unit & io {
    p = point { x = 1 };
    if p == (point { x = 1 }) { io::putl("same"); } // out: same
    for q .. [point { x = 2 }] { io::putfl("{}", q.x); } // out: 2
    match (point { x = 3 }).x { 3 => io::putl("three"), _ => io::putl("other") } // out: three
};
