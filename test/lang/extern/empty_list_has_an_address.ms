// `memset` gives back its first argument, and with a count of zero it touches nothing.
use io;
use rt;

address = extern "memset" fn(items []i64, byte i32, count u64) rt::ptr & rt;
changeable = extern "memset" fn(items &[]i64, byte i32, count u64) rt::ptr & rt;
spell = extern "snprintf" fn(out &[]u8, size u64, format str, ...) i32 & rt;

holder = rec { items []i64 };

pub main = fn() void & io & rt {
    none []i64 = [];
    for empty .. [none, holder {}.items, none + none, ([1] i64)[1..]] {
        place = address(empty, 0, 0) u64;
        io::putf("{} ", place != 0 and place % 8 == 0);
    };
    io::putfl("{}", changeable(&none, 0, 0) u64 != 0); // out: 1 1 1 1 1
    shown = [0, 0, 0] u8;
    spell(&shown, 3, "%p", []u8);
    io::putl(shown[..<2] str); // out: 0x
};
