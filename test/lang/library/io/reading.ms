// stdin: abcde
// stdin:
// stdin: two words
// stdin: the
// stdin: rest
use io;

pub main = fn() unit & io {
    io::putfl("{}", [io::get(3), io::get(3)]); // out: ["abc", "de"]
    io::putfl("{}", [io::line(), io::line()]); // out: ["", "two words"]
    io::putfl("{}", [io::read_all()!]); // out: ["the\nrest\n"]
    io::putfl("{}", (io::line(), io::get(3), io::read_all()!)); // out: (_, "", "")
};
