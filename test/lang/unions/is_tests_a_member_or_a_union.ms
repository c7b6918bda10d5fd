use io;

number = union i64 | f64;

kinds = fn(v number | str | []u8) []u8 { [v is i64, v is number, v is []u8, not v is str] };

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", kinds(1 i64), kinds(1 f64), kinds("s"), kinds([]u8));
    // out: [1, 1, 0, 1] [0, 1, 0, 1] [0, 0, 0, 0] [0, 0, 1, 1]
};
