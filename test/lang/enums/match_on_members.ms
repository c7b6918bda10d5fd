use io;

suit = enum { clubs, hearts, spades };

colour = fn(s suit) str {
    match s {
        suit::clubs | suit::spades => "black"
        suit::hearts => "red"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", colour(suit::clubs), colour(suit::hearts), colour(suit::spades));
    // out: black red black
};
