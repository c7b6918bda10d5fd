use io;

grade = fn(n i64) i64 {
    if half = n / 2; half > 10 { half } else if rest = n % 2; rest { half + rest } else { -half }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", grade(30), grade(7), grade(6)); // out: 15 4 -3
};
