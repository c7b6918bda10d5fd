use io;

pub main = fn() void & io {
    println!("hello {}", 1);
};
