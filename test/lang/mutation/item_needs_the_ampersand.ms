pub main = fn() unit {
    items = [1, 2] u8;
    items[0] = 3; // error: syntax: write `&items[0] = …`
};
