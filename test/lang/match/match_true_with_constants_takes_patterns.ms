// Where every arm is a pattern, `true` is the subject 1, like any other.
use io;

two = 2 u8;

pub main = fn() unit & io {
    io::putl(match true { two => "two", 0 | 1 => "a bit", _ => "more" }); // out: a bit
    io::putfl("{}", match true { 2..9 => 0, n u8 => n }); // out: 1
    io::putl(match true { two > 1 => "a condition", _ => "none" }); // out: a condition

    true = 0 u8;
    io::putl(match true { 1 => "one", _ => "hidden" }); // out: hidden
};
