use io;

pub main = fn() unit & io {
    rows = for a .. 1..=3 {
        for b .. 1..=9 {
            if b == 2 { next; }
            if b > a + 1 { break; }
            b
        }
    };
    io::putfl("{}", rows); // out: [[1], [1, 3], [1, 3, 4]]
};
