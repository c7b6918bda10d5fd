button = rec { press fn() unit };

same = fn(a button, b button) u8 { a == b }; // error: bad-operand: `button` cannot be compared

pub main = fn() unit {};
