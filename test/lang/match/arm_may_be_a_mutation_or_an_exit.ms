use io;

tally = fn(text str) i64 {
    count = 0 i64;
    for c .. text {
        match c {
            '+' => &count += 1
            '0' => &count = 0
            ' ' => next
            '.' => break
            _ => ret -1
        }
        &count *= 2;
    }
    count
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", tally("+ +"), tally("+0+.+"), tally("+?")); // out: 6 2 -1
};
