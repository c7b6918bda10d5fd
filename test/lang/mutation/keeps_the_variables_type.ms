pub main = fn() unit {
    n = 1 u8;
    &n = "one"; // error: str
    &n = 2 u16; // error: u16
};
