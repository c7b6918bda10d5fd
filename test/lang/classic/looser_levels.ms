io := use lime.io;

pub main := fn() io::cli => nil {
    n := 2;
    io::putfl("{} {} {}", n + 1 == 1 + 1 * n - 1, n == 0 + 1..1 + 1, not n == 3); // out: 1 1 1
    io::putfl("{} {}", true or false and false, false and false or true); // out: 0 1
};
