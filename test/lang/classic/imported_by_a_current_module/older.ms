mod other_name;
io := use lime.io;

pub empty :: !nil;
pub third := 1/3;

pub bounds := fn(n: i64) low, high: i64 { low = n - 1 * 2; high = n + 1 * 2; };
pub check := fn(n: i64) nil | empty { if n == 0 { ret empty; }; };
pub greet := fn() io::cli => nil { io::putl("hello")!; };
