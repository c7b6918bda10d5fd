use io;

sum = rec { left term, right term };
negated = rec { inner term };
term = union i64 | sum | negated;

value = fn(t term) i64 {
    match t {
        i64 => t
        sum => value(t.left) + value(t.right)
        negated => -value(t.inner)
    }
};

pub main = fn() unit & io {
    shared term = sum { left = 2, right = 3 };
    t term = sum { left = negated { inner = shared }, right = sum { left = shared, right = 7 } };
    io::putfl("{} {} {}", value(t), t == t, t == shared); // out: 7 1 0
};
