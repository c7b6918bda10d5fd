area = fn(width i64, height i64) i64 { width * height };

pub main = fn() unit {
    _ = area(1); // error: area
    _ = area(1, 2, 3); // error: area
    _ = area(1, "two"); // error: str
    size = 2 u16;
    _ = size(1); // error: u16
};
