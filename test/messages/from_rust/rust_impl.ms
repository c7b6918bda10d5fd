use io;

point = rec { x i64, y i64 };

impl point {
    fn sum(&self) -> i64 { self.x + self.y }
}

pub main = fn() void & io {
    io::putfl("{}", point {});
};
