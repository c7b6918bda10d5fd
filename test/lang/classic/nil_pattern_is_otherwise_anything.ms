io := use lime.io;

by_type := fn(v: u8 | str) u8 { ret match v { u8 => 1; nil => 0; }; };
by_value := fn(n: i64) u8 { ret match n { 1..3 => 1; nil => 0; }; };
by_test := fn(n: i64) u8 { ret match { n > 0 => 1; nil => 0; }; };

pub main := fn() io::cli => nil {
    io::putfl("{} {} {} {}", by_type("s"), by_value(3), by_value(4), by_test(0)); // out: 0 1 0 0
};
