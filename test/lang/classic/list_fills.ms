io := use lime.io;

pub main := fn() io::cli => nil {
    sevens: [3]u8 = [7...];
    words: [2]str = ["a"...];
    steps: [4]i32 = [-3..; 2];
    io::putfl("{} {} {}", sevens, words, steps); // out: [7, 7, 7] ["a", "a"] [-3, -1, 1, 3]
};
