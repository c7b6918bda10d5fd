boat = rec { name str, masts u8 };

unknown = fn() boat { boat { sails = 2 } }; // error: unknown-field: `boat` has no field `sails`
twice = fn() boat { boat { masts = 1, masts = 2 } }; // error: repeated-field: the field `masts` is given twice
mistyped = fn() boat { boat { masts = "two" } }; // error: type-mismatch: expected `u8`, but found `str`
read = fn(b boat) str { b.nmae }; // error: unknown-field: did you mean `name`?
unpack = fn(b boat) unit { { keel } = b; }; // error: unknown-field: `boat` has no field `keel`

pub main = fn() unit {};
