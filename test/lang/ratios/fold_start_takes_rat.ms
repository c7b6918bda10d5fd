use io;

pub main = fn() unit & io {
    io::putfl("{}", for sum = 0; r .. [1:2, 1:3, 1:7] rat { sum + r }); // out: 41/42
};
