use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io & rt {
    grid = for _ .. 0..<30 { upto(30) };
    before = rt::copied_items();
    for i .. 1..<30 {
        for j .. 0..<len(grid[i]) { &grid[i][j] += grid[i - 1][j]; }
    }
    copied = rt::copied_items() - before;
    io::putfl("{} {}", copied, grid[29][29]); // out: 0 870
};
