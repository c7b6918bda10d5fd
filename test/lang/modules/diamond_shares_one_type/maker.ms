use token;

pub make = fn(id i64) token::token { token::token { id = id } };
