limit = 3 i64;
limit = 4 i64; // error: redefinition: `limit` is already defined in this module

pub main = fn() unit {};
