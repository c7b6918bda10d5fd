io := use lime.io;
stock := use stock;

pub main := fn() io::cli & stock => nil {
    s := stock::shelf { name = "top" };
    stock::add(&s, 1 + 2 * 3);
    stock::show(s); // out: top [9]
    io::putfl("{} {}", stock::first(s.sizes)!, stock::first(s.sizes[1..]) is nil); // out: 9 1
};
