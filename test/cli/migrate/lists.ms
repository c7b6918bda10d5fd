io := use lime.io;

size := 6;
names: [*]str = ["a", "b"];
evens: [*]u64[0..=10; %2 == 0];

noisy := fn() io::cli => u8 {
    io::putl("once")!;
    ret 7;
};

pub main := fn() io::cli => nil {
    ones: [4]u32 = [1...];
    sevens: [2]u8 = [noisy()...];
    dashes: [40]u8 = ['-'...];
    tens: [4]u32 = [10..; 5];
    from: [3]i64 = [size + 1..; size];
    threes: [*]u8 = [0..<size: u8; %3 == 0];
    io::putfl("{}", (names, evens, ones, sevens, dashes: str, tens, from, threes))!;

    n := 3;
    io::putfl("{} {}", [1..=1000000000000; 400000000000], [n..<20; n])!;
    odd: []u8 = [250..<256; +1 % 2 == 0];
    halves: []f64 = [0..<4; > 1];
    io::putfl("{} {} {} {}", odd, halves, [0..=4; 2]: u8, ([9...]: [2]u8))!;
    for i in [0..<n; %2 == 0] { io::putfl("{}", i)!; };
};
