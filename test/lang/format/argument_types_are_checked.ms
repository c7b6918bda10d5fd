use io;

pub main = fn() unit & io {
    io::putfl("%d", 1:2 f64); // error: f64
    io::putfl("%s", 1 u16); // error: u16
    io::putfl("%f", "text"); // error: str
    io::putfl("{:x}", "text"); // error: str
    io::putfl("%c", [1] u8); // error: []u8
};
