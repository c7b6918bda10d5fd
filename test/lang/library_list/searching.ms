use io;
use list;

is_long = fn(word str) u8 { len(word) > 2 };
length = fn(word str) i64 { len(word) };

pub main = fn() unit & io {
    words = ["to", "fern", "be", "moss", "to"];
    none = []str;
    io::putfl("{} {}", list::first(words[1..]), list::first(none)); // out: fern _
    io::putfl("{} {}", list::last(words[..<4]), list::last(none)); // out: moss _
    io::putfl("{} {} {}", list::get(words, 2), list::get(words, 5), list::get(words, -1)); // out: be _ _
    io::putfl("{} {}", list::contains(words, "to"), list::contains(words, "or")); // out: 1 0
    io::putfl("{} {}", list::index_of(words, "to"), list::index_of(words, "or")); // out: 0 _
    io::putfl("{} {}", list::last_index_of(words, "to"), list::last_index_of(words, "or")); // out: 4 _
    io::putfl("{} {}", list::find(words, is_long), list::find(none, is_long)); // out: fern _
    io::putfl("{} {}", list::find_index(words, is_long), list::find_index(none, is_long)); // out: 1 _
    io::putfl("{} {}", list::any(words[1..], is_long), list::any(none, is_long)); // out: 1 0
    io::putfl("{} {}", list::all(words, is_long), list::all(none, is_long)); // out: 0 1
    io::putfl("{}", list::count(words, is_long)); // out: 2

    io::putfl("{} {}", list::min(words), list::max(words)); // out: be to
    io::putfl("{} {}", list::min(none), list::max(none)); // out: _ _
    io::putfl("{} {}", list::min_by_key(words[..<4], length), list::min_by_key(none, length)); // out: to _
    io::putfl("{} {}", list::max_by_key(words, length), list::max_by_key(none, length)); // out: fern _

    ordered = [1, 3, 3, 3, 5] i64;
    for wanted .. [0, 1, 3, 4, 6] i64 {
        below = list::lower_bound(ordered, wanted);
        up_to = list::upper_bound(ordered, wanted);
        io::putfl("{} {} {}", list::binary_search(ordered, wanted), below, up_to);
    }
    // out: _ 0 0
    // out: 0 0 1
    // out: 1 1 4
    // out: _ 4 4
    // out: _ 5 5
    io::putfl("{} {}", list::is_sorted(ordered), list::is_sorted(words)); // out: 1 0
};
