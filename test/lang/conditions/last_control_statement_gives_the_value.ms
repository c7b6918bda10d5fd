use io;

by_if = fn(n i64) i64 { if n { 1 } else { 2 }; };
by_match = fn(n i64) str { match n { 0 => "zero", _ => "more" }; };
by_for = fn(n i64) []i64 { for i .. 0..<n { i }; };
unit_would_do = fn(n i64) i64 | unit { if n { 1 } else { 2 }; };

pub main = fn() unit & io {
    io::putfl("{} {} {} {}", by_if(0), by_match(1), by_for(2), unit_would_do(1));
    // out: 2 more [0, 1] _
};
