late = !unit;

fail = fn() unit | late { late };
a = fn() unit { defer { ret; }; }; // error: defer
b = fn() unit { for _ .. 0..<1 { defer { break; }; } }; // error: defer
c = fn() unit { for _ .. 0..<1 { defer { next; }; } }; // error: defer
d = fn() unit | late { defer fail()?; }; // error: defer

pub main = fn() unit {};
