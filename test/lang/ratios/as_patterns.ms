use io;

size = fn(r rat) str { match r { 1:2 => "half", 0..<1 => "part", _ => "other" } };

pub main = fn() unit & io {
    io::putfl("{} {} {}", size(2:4), size(99:100), size(1)); // out: half part other
};
