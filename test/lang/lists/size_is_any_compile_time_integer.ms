use io;

side = 2 u8;
square = fn(n u8) u8 { n * n };
board = rec { cells [square(side)]u8, edge [side + 1]u8, none [0]str };

pub main = fn() unit & io {
    io::putfl("{}", board {}); // out: board { cells = [0, 0, 0, 0], edge = [0, 0, 0], none = [] }
};
