use io;

dive = fn(n i64) i64 & io {
    if n == 1 << 60 { ret 0; }
    below = dive(n + 1);
    io::putfl("{}", below);
    below + 1
};

pub main = fn() unit & io {
    io::putl("diving"); // out: diving
    dive(0);
};
// exit: 101
// stderr: stack_overflow_is_reported_at_main.ms:10:
// stderr: stack overflow
// only: root
