use io;

pub main = fn() unit & io {
    bytes = []u8;
    rows = [][]u8;
    pairs = [](u8, str);
    &bytes += [1];
    &rows += [bytes];
    &pairs += [(2, "b")];
    io::putfl("{} {} {}", bytes, rows, pairs); // out: [1] [[1]] [(2, "b")]
};
