use io;

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", 9223372036854775807, -1 - 1, [1, 2], (3, "x"));
    // out: 9223372036854775807 -2 [1, 2] (3, "x")
    io::putfl("{}", for n .. 1..=2 { n << 62 }); // out: [4611686018427387904, -9223372036854775808]
    if 1 / 2 { io::putl("true"); } else { io::putl("false"); } // out: false
};
