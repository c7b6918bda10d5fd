// Solves the sudoku on standard input.
//
// The puzzle is 81 cells, row by row: `1` to `9` for a clue, and `.` or `0` for a blank. Spaces,
// line breaks and the ruling characters `|`, `-` and `+` may go anywhere, so the output reads back.
// The exit status is 0 for one solution, 1 for none or several, and 2 for a malformed puzzle.
//
// Shows: backtracking with values, fixed-length lists, folds, bit sets, a compile-time table.

use bits;
use io;
use text;

malformed = !str;

/// A set of digits, in which bit `d` stands for the digit `d`.
digits = type u16;
all_digits digits = 0b11_1111_1110;

board = rec {
    cells [81]u8, // 0 is a blank
    used [27]digits, // the digits in each house: nine rows, then nine columns, then nine boxes
};

/// The three houses that each cell is in. Like every global, the compiler works it out.
houses_of = for cell .. 0..<81 {
    row, column = (cell / 9, cell % 9);
    [row, 9 + column, 18 + row / 3 * 3 + column / 3]
};

house_name = fn(house i64) str {
    text::format("{} {}", ["row", "column", "box"][house / 9], house % 9 + 1)
};

only = fn(digit u8) digits { (1 digits) << digit };

candidates = fn(grid board, cell i64) digits {
    for left = all_digits; house .. houses_of[cell] { left & ~grid.used[house] }
};

/// Gives a board with one more digit. The caller's board stays as it was, so the search has nothing
/// to undo.
with_digit = fn(grid board, cell i64, digit u8) board {
    &grid.cells[cell] = digit;
    for house .. houses_of[cell] { &grid.used[house] |= only(digit); }
    grid
};

/// Finds the blank with the fewest candidates, where a wrong guess is least likely.
tightest_blank = fn(grid board) i64 | unit {
    best i64 | unit = _;
    fewest = 10 i64;
    for cell, digit .. grid.cells {
        if digit { next; }
        count = bits::count_ones(candidates(grid, cell));
        if count <= 1 { ret cell; }
        if count < fewest {
            &best = cell;
            &fewest = count;
        }
    }
    best
};

/// Gives the ways to finish a board, and stops once it has `wanted` of them.
solutions = fn(grid board, wanted i64) []board {
    cell = match tightest_blank(grid) {
        blank i64 => blank
        unit => ret [grid]
    };
    possible = candidates(grid, cell);
    for found = []board; digit .. (1 u8)..=9 {
        if len(found) == wanted { break; }
        if possible & only(digit) {
            found + solutions(with_digit(grid, cell, digit), wanted - len(found))
        }
    }
};

read_cells = fn(source str) []u8 | malformed {
    cells = []u8;
    for row, line .. text::lines(source) {
        for column, c .. line {
            match c {
                '1'..='9' => &cells += [c - '0']
                '.' | '0' => &cells += [0]
                ' ' | '\t' | '|' | '-' | '+' => _
                _ => {
                    place = text::format("line {}, column {}", row + 1, column + 1);
                    ret (place + ": expected a digit or `.`") malformed;
                }
            }
        }
    }
    if len(cells) != 81 {
        ret text::format("expected 81 cells, but found {}", len(cells)) malformed;
    }
    cells
};

parse = fn(source str) board | malformed {
    for grid = board {}; cell, digit .. read_cells(source)? {
        if digit == 0 { next; }
        for house .. houses_of[cell] {
            if grid.used[house] & only(digit) {
                ret text::format("{} has more than one {}", house_name(house), digit) malformed;
            }
        }
        with_digit(grid, cell, digit)
    }
};

show = fn(grid board) unit & io {
    for row .. 0..<9 {
        if row == 3 or row == 6 { io::putl("------+-------+------"); }
        thirds = for third .. 0..<3 {
            [a, b, c] = grid.cells[row * 9 + third * 3..];
            text::format("{} {} {}", a, b, c)
        };
        io::putl(text::join(thirds, " | "));
    }
};

solve = fn(puzzle board) i32 & io {
    // Looking for a second solution is what proves that the first is the only one.
    found = solutions(puzzle, 2);
    if found { show(found[0]); }
    match len(found) {
        1 => ret 0
        0 => io::eputl("sudoku: the puzzle has no solution")
        _ => io::eputl("sudoku: the puzzle has other solutions too")
    }
    1
};

run = fn() i32 | malformed | io::error & io { solve(parse(io::read_all()?)?) };

pub main = fn() i32 & io {
    match run() {
        status i32 => ret status
        problem malformed => io::eputfl("sudoku: {}", problem str)
        problem io::error => io::eputfl("sudoku: {}", problem)
    }
    2
};
