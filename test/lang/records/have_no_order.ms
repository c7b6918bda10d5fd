boat = rec { masts u8 };

less = fn(a boat, b boat) u8 { a < b }; // error: boat
less_inside = fn(a []boat, b []boat) u8 { a < b }; // error: boat

pub main = fn() unit {};
