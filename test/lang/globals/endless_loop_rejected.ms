spin = fn(n u8) u8 {
    while n != 1 { &n += 2; }
    n
};
never = spin(0); // error: evaluation-limit: `never` passes the compile-time evaluation limit of 200000000 steps

pub main = fn() unit {};
