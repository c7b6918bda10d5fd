doll = rec { inner (u8, doll) }; // error: endless-type: `doll` holds itself

pub main = fn() unit {};
