use io;

pub main = fn() unit & io {
    defer {
        defer io::putl("end");
        one = fn() i64 { ret 1; };
        for n .. 0..<9 {
            if n == 0 { next; }
            if n == 3 { break; }
            io::putf("{} ", n + one());
        }
    };
    io::put("start "); // out: start 2 3 end
};
