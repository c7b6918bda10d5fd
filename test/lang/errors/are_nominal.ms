late = !str;
lost = !str;

a = fn(e late) lost { e }; // error: type-mismatch: expected `lost`, but found `late`
b = fn(s str) late { s }; // error: type-mismatch: expected `late`, but found `str`
c = fn(e late) str { e }; // error: type-mismatch: expected `str`, but found `late`
d = fn(n f64) late { n late }; // error: type-mismatch: expected `str`, but found `f64`

pub main = fn() unit {};
