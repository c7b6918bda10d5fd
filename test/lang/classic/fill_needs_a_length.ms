pub main := fn() => nil {
    a := [7...]; // error: unknown-length: this fills a list to its length, but none is declared
    b: []u8 = [1..; 2]; // error: unknown-length: this fills a list to its length
};
