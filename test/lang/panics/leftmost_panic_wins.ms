use io;

left = fn() i64 { panic("from the left") };
right = fn() i64 { panic("from the right") };

pub main = fn() unit & io {
    io::putfl("{}", left() + right());
};
// exit: 101
// stderr: leftmost_panic_wins.ms:3:
// stderr: from the left
