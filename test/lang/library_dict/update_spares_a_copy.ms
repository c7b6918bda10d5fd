use dict;
use io;

pub main = fn() unit & io {
    first = dict::from_pairs([("k", [1] u8)]);
    second = first;
    dict::update(&second, "k", [], fn(row &[]u8) unit & io {
        io::putfl("{}", row); // out: [1]
        &row[0] = 2;
    });
    third = second;
    dict::add(&third, "k", [3]);
    io::putfl("{} {} {}", first, second, third); // out: {"k": [1]} {"k": [2]} {"k": [2, 3]}
};
