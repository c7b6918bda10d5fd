use io;

pub main = fn() unit & io {
    items = [1, 255] u8;
    whole = [1, 255] []u8;
    rows = [[1], [2, 3]] []u8;
    grid = [[1], [2, 3]] [][]u8;
    io::putfl("{} {} {} {}", items == whole, rows == grid, whole[1] + 1, rows);
    // out: 1 1 0 [[1], [2, 3]]
};
