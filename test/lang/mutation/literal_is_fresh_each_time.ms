use io;

pub main = fn() unit & io {
    io::putfl("{}", for n .. 1..=2 { l = [0, 0] i64; &l[n - 1] += n; l }); // out: [[1, 0], [0, 2]]
};
