use io;

light = enum { off, on };

show = fn(v light | unit) str {
    match v {
        light::off => "dark"
        light::on => "lit"
        unit => "broken"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", show(light::off), show(light::on), show(_)); // out: dark lit broken
};
