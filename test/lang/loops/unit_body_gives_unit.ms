use io;

pub main = fn() unit & io {
    result = for n .. 1..=2 { io::putf("{} ", n); };
    io::putfl("{}", result); // out: 1 2 _
};
