// flags: --debug-heap
use io;
use rt;

plus = rec { left term, right term };
times = rec { left term, right term };
term = union i64 | plus | times;

built = fn(depth i64) term {
    if depth == 0 { 2 } else { plus { left = built(depth - 1), right = built(depth - 1) } }
};

// The cell is reused on one path, and freed on the other.
rewritten = fn(t term) term {
    match t {
        plus => {
            left = rewritten(t.left);
            right = rewritten(t.right);
            if left is i64 and left == 2 and right is i64 { left + right } else { times { left = left, right = right } }
        }
        _ => t
    }
};

pub main = fn() unit & io & rt {
    t = built(3);
    before = rt::allocations();
    &t = rewritten(t);
    made = rt::allocations() - before;
    io::putfl("{}", made); // out: 0
    io::putfl("{}", t); // out: times { left = times { left = 4, right = 4 }, right = times { left = 4, right = 4 } }

    shared = built(1);
    twice term = plus { left = shared, right = shared };
    io::putfl("{} {}", rewritten(twice), shared); // out: times { left = 4, right = 4 } plus { left = 2, right = 2 }
};
