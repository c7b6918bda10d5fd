// Prints a long report: integers in two bases, strings and floats, with and without padding.
use io;
use os;
use text;

goods = ["bolt", "washer", "hinge", "bracket", "nail"];

pub main = fn() void & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 1_500_000 };
    for row .. 0..<count {
        code = row * 2_654_435_761 % 4_294_967_296;
        change = code % 2001 - 1000;
        price = (code % 100_000) f64 / 7;
        io::putfl("{:>8} {:<8} {:08x} {:>10.2}", row, goods[row % len(goods)], code, price);
        io::putfl("item {} changed by {} to {}", code, change, row + change);
    }
};
