// The `main` of a program that `moss test` builds. The program is started once for each test, so
// that however a test ends, it ends no other.

use rt;

/// Runs the test whose position is in `MOSS_TEST_INDEX`. A halt or an `exit` could give any status,
/// so it shows that the test returned by removing the file that `MOSS_TEST_TOKEN` names.
pub run = fn(tests []fn() unit) i32 & rt {
    index = for number = 0 i64; digit .. setting("MOSS_TEST_INDEX") { number * 10 + (digit - '0') };
    tests[index]();
    rt::unlink(setting("MOSS_TEST_TOKEN"))
};

setting = fn(name str) str & rt {
    is_set = 0 u8;
    rt::environment(name, &is_set)
};
