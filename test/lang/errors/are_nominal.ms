late = !str;
lost = !str;

a = fn(e late) lost { e }; // error: lost
b = fn(s str) late { s }; // error: late
c = fn(e late) str { e }; // error: late
d = fn(n f64) late { n late }; // error: f64

pub main = fn() unit {};
