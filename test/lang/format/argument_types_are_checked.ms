use io;

pub main = fn() unit & io {
    io::putfl("%d", 1:2 f64); // error: format-type: this is `f64`, but its hole needs an integer
    io::putfl("%s", 1 u16); // error: format-type: this is `u16`, but its hole needs a string
    io::putfl("%f", "text"); // error: format-type: this is `str`, but its hole needs a float or a `rat`
    io::putfl("{:x}", "text"); // error: format-type: this is `str`, but its hole needs an integer
    io::putfl("%c", [1] u8); // error: format-type: this is `[]u8`, but its hole needs an integer
};
