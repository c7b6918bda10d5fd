button = rec { press fn() unit };

same = fn(a button, b button) u8 { a == b }; // error: button

pub main = fn() unit {};
