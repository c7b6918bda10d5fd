use io;

late = !str;

pub main = fn() unit & io {
    v str | unit = "bare";
    io::putfl("{} {} {} {} {}", "a\"b", v, [v], ("a\"b\\", "\n\t"), "x" late);
    // out: a"b bare ["bare"] ("a\"b\\", "\n\t") late("x")
};
