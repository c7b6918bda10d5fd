stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit {
    assert(len(stars(2)) == 3, "want " + stars(3));
};
// exit: 101
// stderr: assert_fails_with_its_message.ms:4:
// stderr: want ***
