use io;

late = !str;

wait = fn(minutes u8) unit | late { if minutes > 9 { "bus" late } };

report = fn(minutes u8) unit | late & io {
    match minutes {
        0 => io::putl("on time")
        1..9 => if minutes > 5 { io::putl("soon") }
        _ => ret "train" late
    }
};

forward = fn(minutes u8) unit | late {
    if minutes { wait(minutes) }
};

pub main = fn() unit | late & io {
    report(0)?; // out: on time
    report(6)?; // out: soon
    io::putfl("{} {}", report(10), forward(10)); // out: late("train") late("bus")
    if report(1) is unit { io::putl("done") } // out: done
};
