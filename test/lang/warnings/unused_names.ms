use io;
use os; // warning: unused-import: never used

limit = 3 i64; // warning: unused-name: never used
_spare = 4 i64;
pub shared = 5 i64;
spin = fn(n i64) i64 { spin(n) }; // warning: unused-name: never used

pub main = fn() unit & io {
    count = 1 i64; // warning: unused-name: never read
    _ignored = 2 i64;
    io::putl("runs"); // out: runs
};
