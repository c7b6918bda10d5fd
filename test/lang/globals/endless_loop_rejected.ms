spin = fn(n u8) u8 {
    while n != 1 { &n += 2; }
    n
};
never = spin(0); // error: never

pub main = fn() unit {};
