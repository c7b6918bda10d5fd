doll = rec { inner (u8, doll) }; // error: doll

pub main = fn() unit {};
