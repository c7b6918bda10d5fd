use io;

light = enum { off, on };

pub main = fn() unit & io {
    io::putfl("{} {}", not light::off, not light::on); // out: 0 0
};
