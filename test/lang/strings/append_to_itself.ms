use io;

pub main = fn() unit & io {
    s = "ab";
    &s += s;
    &s += s[1..];
    io::putfl("{}", s); // out: ababbab
};
