stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit {
    panic("lost " + stars(2));
};
// exit: 101
// stderr: message_and_position.ms:2:5: panic: lost **
