use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

scale = fn(by []i64) fn(i64) i64 { fn(n i64) i64 { n * by[len(by) - 1] } };
then = fn(f fn(i64) i64, g fn(i64) i64) fn(i64) i64 { fn(n i64) i64 { g(f(n)) } };

steps = [scale(upto(3)), then(scale(upto(4)), scale(upto(6)))];
early = steps[1](2);

pub main = fn() unit & io {
    io::putfl("{} {}", for step .. steps { step(2) }, early); // out: [4, 30] 30
};
