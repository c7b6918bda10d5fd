io := use lime.io;

box :: rec { items: []i64 };

pub main := fn() io::cli => nil {
    n := 1;
    if n { n = 5; };
    n *= 2;
    b := box { items = [1, 2] };
    old := b;
    b.items[0] = n;
    b.items += [3];
    io::putfl("{} {} {}", n, b.items, old.items); // out: 10 [10, 2, 3] [1, 2]
};
