boat = rec { masts u8 };

less = fn(a boat, b boat) u8 { a < b }; // error: bad-operand: `<` does not work on `boat`
less_inside = fn(a []boat, b []boat) u8 { a < b }; // error: bad-operand: `<` does not work on `[]boat`

pub main = fn() unit {};
