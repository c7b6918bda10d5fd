use io;

suit = enum { clubs, hearts, spades };

pub main = fn() unit & io {
    names = ["c", "h", "s"];
    io::putfl("{} {} {}", suit::clubs u8, suit::spades i64 - 3, names[suit::hearts u32]);
    // out: 0 -1 h
};
