use io;

link = rec { next i64, type str, test u8, enum u8 };
test = 4 i64;

advance = fn(next i64) i64 { next + 1 };

pub main = fn() unit & io {
    l = link { next = 1, type = "t" };
    break = 2 i64;
    return = 3 i64;
    type = l.type;
    kind = type;
    io::putfl("{} {} {} {} {}", advance(l.next), { break }, { return }, kind, test);
    // out: 2 2 3 t 4
};
