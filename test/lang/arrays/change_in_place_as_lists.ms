// A function that changes only the items of its `&[]T` works on a `[N]T` where it is.
use io;
use list;
use rt;

deck = rec { name str, cards [5]i64 };

total = fn(l []i64) i64 { for sum = 0; x .. l { sum + x } };

spin = fn(l &[]i64, count i64) unit {
    if count == 0 { ret; }
    list::swap(&l, count, count - 1);
    &l[0] += total(l) - total(l);
    spin(&l, count - 1);
};

shift = fn(l &[]str) unit { &l = l[1..] + l[..<1]; };

pub main = fn() unit & io & rt {
    d = deck { cards = [1, 2, 3, 4, 5] };
    before = rt::allocations();
    spin(&d.cards, 4);
    list::reverse(&d.cards);
    io::putfl("{} {}", rt::allocations() - before, d.cards); // out: 0 [4, 3, 2, 1, 5]

    // Any other function is given a list, whose items then go back.
    words [3]str = ["a" + d.name, "b", "c"];
    shift(&words);
    as_value = [shift];
    as_value[0](&words);
    list::sort(&d.cards);
    io::putfl("{} {}", words, d.cards); // out: ["c", "a", "b"] [1, 2, 3, 4, 5]
};
