start = 0 i64;

pub main = fn() unit {
    count := 1; // error: classic
};
