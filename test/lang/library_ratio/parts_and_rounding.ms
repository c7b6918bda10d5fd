use io;
use ratio;

parts = fn(r rat) []rat {
    [ratio::num(r), ratio::den(r), ratio::whole(r), ratio::frac(r), ratio::abs(r)]
};

roundings = fn(r rat) []rat { [ratio::floor(r), ratio::ceil(r), ratio::round(r)] };

at_compile_time = parts(-14:4) + roundings(-14:4);

pub main = fn() unit & io {
    io::putfl("{}", at_compile_time); // out: [-7, 2, -3, -1/2, 7/2, -4, -3, -4]
    for r .. [-7:2, 5:2, -1:3, 0, -4] rat {
        io::putfl("{} {} {}", parts(r), roundings(r), ratio::is_whole(r));
    }
    // out: [-7, 2, -3, -1/2, 7/2] [-4, -3, -4] 0
    // out: [5, 2, 2, 1/2, 5/2] [2, 3, 3] 0
    // out: [-1, 3, 0, -1/3, 1/3] [-1, 0, 0] 0
    // out: [0, 1, 0, 0, 0] [0, 0, 0] 1
    // out: [-4, 1, -4, 0, 4] [-4, -4, -4] 1
    io::putfl("{} {} {}", ratio::mod(-7, 3), ratio::mod(7, -3), ratio::mod(6, -3)); // out: 2 -2 0
};
