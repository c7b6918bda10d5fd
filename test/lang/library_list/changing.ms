use io;
use list;

pub main = fn() unit & io {
    items = []str;
    io::putfl("{}", list::pop(&items)); // out: _
    list::push(&items, "c");
    list::insert(&items, 0, "a");
    list::insert(&items, 1, "b");
    list::insert(&items, 3, "d");
    list::push(&items, "e");
    original = items;

    list::reverse(&items);
    io::putfl("{}", items); // out: ["e", "d", "c", "b", "a"]
    list::swap(&items, 0, 4);
    list::swap(&items, 1, 1);
    io::putfl("{}", items); // out: ["a", "d", "c", "b", "e"]
    io::putfl("{} {}", list::remove(&items, 1), items); // out: d ["a", "c", "b", "e"]
    list::reverse(&items);
    io::putfl("{} {}", list::swap_remove(&items, 0), items); // out: e ["a", "b", "c"]
    io::putfl("{} {}", list::swap_remove(&items, 2), items); // out: c ["a", "b"]
    io::putfl("{} {}", list::pop(&items), items); // out: b ["a"]
    io::putfl("{} {}", list::remove(&items, 0), items); // out: a []
    io::putfl("{}", original); // out: ["a", "b", "c", "d", "e"]
};
