pub main = fn() unit {
    a = 5; // error: type
    b = 2 * (3 + 4); // error: type
    c = 1:2; // error: type
    d = [1, 2]; // error: type
    e = (1, "one"); // error: type
    f = if true { 1 } else { 2 }; // error: type
};
