use io;

shelf = rec { rows [][]str };
stock = shelf { rows = [["a"], ["b"]] };

spoil = fn() shelf {
    mine = stock;
    &mine.rows[1][0] += "x";
    &mine.rows[0] += ["y"];
    mine
};

pub main = fn() unit & io {
    io::putfl("{} {}", spoil().rows, spoil().rows);
    // out: [["a", "y"], ["bx"]] [["a", "y"], ["bx"]]
    io::putfl("{}", stock.rows); // out: [["a"], ["b"]]
};
