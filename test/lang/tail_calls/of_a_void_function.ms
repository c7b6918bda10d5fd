use io;

serve = fn(n i64) void & io {
    if n == 0 { io::putl("closed"); } else { serve(n - 1); }
};

pub main = fn() void & io {
    serve(5_000_000); // out: closed
};
