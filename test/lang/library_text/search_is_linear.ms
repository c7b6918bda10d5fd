// A search that compared the part at every position would look at 10^12 bytes.
use io;
use text;

pub main = fn() unit & io {
    side = text::repeat("a", 500_000);
    plain = text::repeat(side, 4);
    part = side + "b" + side;
    io::putfl("{} {}", text::find(plain, part), text::find_last(plain, part)); // out: _ _
    io::putfl("{}", text::find(plain + part, part)); // out: 2000000
    io::putfl("{}", text::find_last("x" + part + plain, part)); // out: 1
};
