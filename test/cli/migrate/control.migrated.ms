use io;

grade = fn(n i64) str {
    word = {
        if n < 0 {
            "none"
        }
        // Small ones.
        else if n < 10 {
            "small"
        } else {
            half = n / 2;
            if half < 50 {
                "medium"
            } else {
                "large"
            }
        }
    };
    word
};

find = fn(rows [][]i64, wanted i64) i64 {
    at = {
        found = []i64;
        for r .. 0..<len(rows) {
            for c .. 0..<len(rows[r]) {
                match rows[r][c] {
                    0 => {
                        &found = [-2];
                        break;
                    }
                    _ => _
                }
                if rows[r][c] == wanted {
                    &found = [r * 10 + c];
                    break;
                }
            }
            if found { break; }
        }
        if found {
            found[0]
        } else {
            -1
        }
    };
    at
};

nested = fn(n i64) i64 & io {
    1 + {
        found = []i64;
        if n > 0 {
            if n > 5 { &found = [5]; }
            if not found {
                io::putl("some")!;
            }
        }
        if found {
            found[0]
        } else {
            found_2 = []i64;
            for x .. 0..<3 {
                for y .. 0..<3 {
                    if x + y == n {
                        &found_2 = [x];
                        break;
                    }
                }
                if found_2 { break; }
            }
            if found_2 {
                found_2[0]
            } else {
                found_3 = []i64;
                while true {
                    &found_3 = [0];
                    break;
                }
                found_3[0]
            }
        }
    }
};

pub main = fn() unit & io {
    io::putfl("{}", [grade(-1), grade(5), grade(50), grade(500)])!;
    io::putfl("{}", [find([[1, 2], [3]], 3), find([[1, 0]], 3), find([], 3)])!;
    io::putfl("{}", [nested(9), nested(4), nested(-1)])!;

    done = false;
    for x .. 0..<3 {
        for y .. 0..<3 {
            for z .. "ab" {
                while true { break; }
                if y == 1 { next; }
                if x == 1 and y == 2 {
                    &done = true;
                    break;
                }
                io::putf("{}{}{} ", x, y, z)!;
            }
            if done { break; }
        }
        if done { break; }
    }
    table = {
        done_2 = false;
        for x .. 1..=3 {
            row []i64 = for y .. 1..=2 {
                match x {
                    3 => {
                        &done_2 = true;
                        break;
                    }
                    _ => x * y
                }
            };
            if done_2 { break; }
            row
        }
    };
    sum = for total = 0; x .. [1, 2] { total + x };
    steps = 0 i64;
    while steps < 3 { &steps += 1; }
    for i .. 0..<2 {}
    io::putfl("{} {} {}", table, sum, steps)!;
};
