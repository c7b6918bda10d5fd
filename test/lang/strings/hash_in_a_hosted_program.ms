// A `rat` makes the program link with the C library, where the runtime has other symbols.
use io;

pub main = fn() unit & io {
    word = io::get(9); // stdin: moss
    io::putfl("{} {}", hash(word) == hash("moss"), len(word) * 1:3); // out: 1 4/3
};
