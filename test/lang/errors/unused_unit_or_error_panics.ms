use io;

late = !str;

step = fn(n i64) unit | late { if n > 1 { "bus" late } else { _ } };

pub main = fn() unit & io {
    step(1);
    io::putl("first"); // out: first
    step(2);
    io::putl("second");
};
// exit: 101
// stderr: unused_unit_or_error_panics.ms:10:
// stderr: late("bus")
