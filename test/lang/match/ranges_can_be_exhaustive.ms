use io;

half = fn(n u8) str { match n { 0..<128 => "low", 128..=255 => "high" } };

pub main = fn() unit & io {
    io::putfl("{} {} {}", half(127), half(128), half(255)); // out: low high high
};
