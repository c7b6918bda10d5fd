use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

late = !unit;
holder = rec { items []i64 | late };

make = fn() holder | late { holder { items = upto(3) } };

pub main = fn() unit & io {
    io::putfl("{} {}", -make()!.items![2] f32, make()!.items! != upto(3)); // out: -2.0 0
};
