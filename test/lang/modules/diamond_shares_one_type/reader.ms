use token;

pub read = fn(t token::token) i64 { t.id };
