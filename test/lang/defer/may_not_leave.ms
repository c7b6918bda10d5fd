late = !unit;

fail = fn() unit | late { late };
a = fn() unit { defer { ret; }; }; // error: bad-jump: `ret` cannot leave a `defer`
b = fn() unit { for _ .. 0..<1 { defer { break; }; } }; // error: bad-jump: `break` cannot leave a `defer`
c = fn() unit { for _ .. 0..<1 { defer { next; }; } }; // error: bad-jump: `next` cannot leave a `defer`
d = fn() unit | late { defer fail()?; }; // error: bad-jump: `?` cannot leave a `defer`

pub main = fn() unit {};
