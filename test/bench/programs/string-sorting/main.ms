// Sorts file names, many of which begin alike.
use io;
use list;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

folders = ["", "music/", "photos/", "photos/holiday/", "work/letters/"];

file_name = fn(g &random::generator) str {
    folder = folders[roll(&g, 5)];
    letters = for _ .. 0..<3 + roll(&g, 10) { 'a' + roll(&g, 26) u8 };
    folder + letters str
};

pub main = fn() unit & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 80_000 };
    g = random::new(42);
    check = 0 u64;
    for _ .. 0..<6 {
        names = for _ .. 0..<count { file_name(&g) };
        list::sort(&names);
        for name .. names { &check = check * 31 + name[len(name) - 1]; }
    }
    io::putfl("{}", check);
};
