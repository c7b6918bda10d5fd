use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

double = fn(n i64) i64 { n * 2 };
plan = rec { steps = upto(3), action = double, size i64 = double(4) };

pub main = fn() unit & io {
    first = plan {};
    &first.steps[0] = 9;
    io::putfl("{} {} {}", first.steps, plan {}.steps, first.action(first.size));
    // out: [9, 1, 2] [0, 1, 2] 16
};
