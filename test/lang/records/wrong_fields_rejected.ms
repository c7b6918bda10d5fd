boat = rec { name str, masts u8 };

unknown = fn() boat { boat { sails = 2 } }; // error: sails
twice = fn() boat { boat { masts = 1, masts = 2 } }; // error: masts
mistyped = fn() boat { boat { masts = "two" } }; // error: u8
read = fn(b boat) str { b.nmae }; // error: name
unpack = fn(b boat) unit { { keel } = b; }; // error: keel

pub main = fn() unit {};
