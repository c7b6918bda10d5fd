use io;

size = 3 i64;
positions [size]i64 = [0..<size];

last = fn(pair [2]u8) u8 { pair[1] };

pub main = fn() unit & io {
    bytes [3]u8 = [1, 2, 3] u8;
    counted [3]u8 = [1..=3] u8;
    wider [size * 2]i64 = [1..=size * 2];
    io::putfl("{} {} {}", positions, wider, last([4, 5] u8)); // out: [0, 1, 2] [1, 2, 3, 4, 5, 6] 5
    io::putfl("{} {}", bytes == counted, bytes == [1, 2] u8); // out: 1 0

    count = 2 i64;
    io::putfl("{} {}", positions == [0..<count], bytes + [4, 5, 6] u8); // out: 0 [1, 2, 3, 4, 5, 6]
};
