use io;
use rt;

pub main = fn() unit & io & rt {
    row = [0..<3] i64;
    grid = [row, row];
    for i .. 0..<3 { &grid[1][i] += 10; }
    io::putfl("{} {}", row, grid); // out: [0, 1, 2] [[0, 1, 2], [10, 11, 12]]

    history = [][]i64;
    for i .. 0..<3 { &row[i] = 7; &history += [row]; }
    io::putfl("{}", history); // out: [[7, 1, 2], [7, 7, 2], [7, 7, 7]]

    // A loop that never gets to write copies nothing, though the list is shared.
    before = rt::copied_items();
    for i .. 0..<3 { if row[i] < 0 { &row[i] = 0; } }
    io::putfl("{} {}", rt::copied_items() - before, len(history)); // out: 0 3
};
