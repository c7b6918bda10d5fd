use io;

point = rec { x i64 };

func (p point) size() i64 { p.x }

pub main = fn() void & io {
    io::putfl("{}", point {});
};
