use io;

size = 6 i64;
names [2]str = ["a", "b"];
evens [6]u64 = [0, 2, 4, 6, 8, 10];

noisy = fn() u8 & io {
    io::putl("once")!;
    7
};

pub main = fn() unit & io {
    ones [4]u32 = [1, 1, 1, 1];
    sevens [2]u8 = {
        item u8 = noisy();
        [item, item]
    };
    dashes [40]u8 = {
        items [40]u8 = { zeros = rec { items [40]u8 }; zeros {}.items };
        for i .. 0..<40 { &items[i] = '-'; }
        items
    };
    tens [4]u32 = [10, 15, 20, 25];
    from [3]i64 = {
        start i64 = size + 1;
        items [3]i64 = [0, 0, 0];
        for i .. 0..<3 { &items[i] = start + i * size; }
        items
    };
    threes [2]u8 = {
        kept []u8 = for n .. 0..<size u8 { if n % 3 == 0 { n } };
        items [2]u8 = [0, 0];
        for i .. 0..<2 { &items[i] = kept[i]; }
        items
    };
    io::putfl("{}", (names, evens, ones, sevens, dashes str, tens, from, threes))!;

    n = 3 i64;
    io::putfl("{} {}", for i .. 0..<3 { 1 + i * 400000000000 }, {
        step i64 = n;
        assert(step > 0);
        for i, n_2 .. n..<20 { if i % step == 0 { n_2 } }
    })!;
    odd []u8 = for n .. 250 u8..<256 { if (n + 1) % 2 == 0 { n } };
    halves []f64 = for n .. 0..<4 { if n > 1 { n f64 } };
    io::putfl("{} {} {} {}", odd, halves, { value []u8 = for i .. 0..<3 { 0 + i u8 * 2 }; value }, ({ value [2]u8 = [9, 9]; value }))!;
    for i .. for n_3 .. 0..<n { if n_3 % 2 == 0 { n_3 } } { io::putfl("{}", i)!; }
};
