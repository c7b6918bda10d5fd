// flags: -O2 -g --debug-heap
use io;
use list;
use rt;
use text;
use utf8;

pub main = fn() unit & io & rt {
    table = "a,b;c\r\n,d e\n\nf;;é";
    before = rt::allocations();
    weight = 0 i64;
    for row, line .. text::lines(table) {
        if line == "" { next; }
        for field .. text::split(line, ",") {
            for part .. text::split(field, ";") {
                if part == "é" { break; }
                &weight += (row + 1) * for count = 0; _ .. text::words(part) { count + 1 };
            }
        }
    }
    letters = utf8::characters("né");
    bytes = for total = 0; letter .. letters { total + len(letter) };
    codes = list::fold(utf8::decode("né"), 0 u32, fn(sum u32, code u32) u32 { sum + code });
    made = rt::allocations() - before;
    io::putfl("{} {} {} {}", weight, bytes, codes, made); // out: 11 3 343 0

    // The loop reads the text as it was, whatever its body does to the variable.
    for word .. text::words(table[..<5] + " x") { &table = word + table[..<1]; }
    io::putfl("{} {}", table, for piece .. text::split(",a,", ",") { piece }); // out: xa ["", "a", ""]
};
