use io;

fn twice(x: i64) -> i64 {
    x * 2
}

pub main = fn() void & io {
    io::putfl("{}", twice(4));
};
