use io;

late = !i64;

step = fn(n i64) unit | late & io {
    io::putfl("{}", n);
    if n == 2 { n late } else { _ }
};

pub main = fn() unit & io {
    for n .. 1..=3 { step(n) }
    io::putl("end");
    // out: 1
    // out: 2
};
// exit: 101
// stderr: unused_loop_body_panics.ms:11:
// stderr: late(2)
