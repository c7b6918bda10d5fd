use io;
use shapes;

pub main = fn() unit & io {
    s = shapes::square { side = shapes::usual_side };
    io::putfl("{} {}", shapes::area(s), shapes::fill::solid); // out: 9 solid
};
