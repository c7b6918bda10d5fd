use io;

pub main = fn() unit & io {
    for n .. 1..=5 {
        defer io::putf("d{} ", n);
        if n == 2 { next; }
        if n == 3 { break; }
        io::put("body ");
    }
    io::putl("end"); // out: body d1 d2 d3 end
};
