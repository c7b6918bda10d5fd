// Slices in globals share their storage, within one global and between several.
use io;
use list;
use text;

tree = rec { label str, children []tree };

digits = text::join(for n .. 10..<60 { text::format("{}", n) }, "");
words = for n .. 0..<40 { digits[n..<n + 30] };

windows = fn[S](whole S) []S {
    [whole[3..<33], whole[0..<26], whole[39..], whole[4..<4], whole[5..<31], whole]
};

fresh_windows = fn() ([]str, [][]u8, [][]str, [][](i64, u8), [][]tree, [][](fn() i64)) {
    own = digits + "!";
    leaves = for word .. words { tree { label = word } };
    (
        windows(own),
        windows(own []u8),
        windows(list::reversed(words)),
        windows(for at, byte .. own { (at, byte) }),
        windows(for at .. 0..<40 { tree { children = leaves[at..] } }),
        windows(for at .. 0..<40 { fn() i64 { at } }),
    )
};

fresh = fresh_windows();
of_strings = windows(digits);
of_bytes = windows(digits []u8);
of_lists = windows(words);

results = fn(lists [][](fn() i64)) [][]i64 {
    for each .. lists { for function .. each { function() } }
};

pub main = fn() unit & io {
    now = fresh_windows();
    io::putfl("{}", [fresh.0 == now.0, fresh.1 == now.1, fresh.2 == now.2]); // out: [1, 1, 1]
    io::putfl("{}", [fresh.3 == now.3, fresh.4 == now.4]); // out: [1, 1]
    io::putfl("{}", results(fresh.5) == results(now.5)); // out: 1
    io::putfl("{}", of_strings == windows(digits) and of_lists == windows(words)); // out: 1
    io::putfl("{}", of_bytes == windows(digits []u8)); // out: 1

    changed = of_lists[0];
    &changed[2] = "new";
    &changed += ["more"];
    io::putl(changed[2] + changed[30]); // out: newmore
    io::putl(of_lists[4][0]); // out: 213141516171819202122232425262
    io::putl(of_lists[5][33]); // out: 627282930313233343536373839404
};
