boat = rec { name str, name u8 }; // error: name

pub main = fn() unit {};
