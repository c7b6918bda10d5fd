use io;

pair_of = fn[T](x T) []T { [x, x] };

pub main = fn() unit & io {
    grid [][]u8 = pair_of(pair_of(255));
    &grid[0][0] += 1;
    slots [](i64 | unit) = pair_of(_);
    &slots[1] = 7;
    wide []u32 = pair_of('a');
    io::putfl("{} {} {}", grid, slots, wide); // out: [[0, 255], [255, 255]] [_, 7] [97, 97]
};
