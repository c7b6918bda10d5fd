io := use lime.io;

grade := fn(n: i64) str {
    word := {
        if n < 0 { eval "none"; };
        ## Small ones.
        if n < 10 {
            eval "small";
        };
        half := n / 2;
        if half < 50 { eval "medium"; };
        eval "large";
    };
    ret word;
};

find := fn(rows: [][]i64, wanted: i64) i64 {
    at := {
        for r := 0..<len(rows) {
            for c := 0..<len(rows[r]) {
                match rows[r][c] {
                    0 => eval -2;
                    nil => nil;
                };
                if rows[r][c] == wanted { eval r * 10 + c; };
            };
        };
        eval -1;
    };
    ret at;
};

nested := fn(n: i64) io::cli => i64 {
    ret 1 + {
        if n > 0 {
            if n > 5 { eval 5; };
            io::putl("some")!;
        };
        for x = 0..<3; y = 0..<3 {
            if x + y == n { eval x; };
        };
        for {
            eval 0;
        };
    };
};

pub main := fn() io::cli => nil {
    io::putfl("{}", [grade(-1), grade(5), grade(50), grade(500)])!;
    io::putfl("{}", [find([[1, 2], [3]], 3), find([[1, 0]], 3), find([], 3)])!;
    io::putfl("{}", [nested(9), nested(4), nested(-1)])!;

    for x = 0..<3; y = 0..<3; z in "ab" {
        for { break; };
        if y == 1 { next; };
        if x == 1 and y == 2 { break; };
        io::putf("{}{}{} ", x, y, z)!;
    };
    table := for x = 1..=3; y = 1..=2 {
        match x {
            3 => break;
            nil => x * y;
        }
    };
    sum := for total := 0; x in [1, 2] { total + x };
    steps := 0;
    for steps < 3 { steps += 1; };
    for i := 0..<2 { nil; };
    io::putfl("{} {} {}", table, sum, steps)!;
};
