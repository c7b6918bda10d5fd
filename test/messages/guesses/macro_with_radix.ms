use io;

pub main = fn() unit & io {
    n = -3 i64;
    println!("{:02x}", n);
};
