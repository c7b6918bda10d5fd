suit = enum { clubs, hearts, spades };

rank = fn(s suit) u8 { match s { suit::clubs => 0, suit::hearts => 1 } }; // error: not-exhaustive: missing `suit::spades`

pub main = fn() unit {};
