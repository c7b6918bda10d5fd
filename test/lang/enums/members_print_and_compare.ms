use io;

suit = enum { clubs, hearts, spades, };

pub main = fn() unit & io {
    s = suit::hearts;
    io::putfl("{} {} {} {}", s, [suit::clubs, suit::spades], s == suit::hearts, s != suit::clubs);
    // out: hearts [clubs, spades] 1 1
};
