pub main := fn() => nil {
    a := [7...]; // error: length
    b: []u8 = [1..; 2]; // error: length
};
