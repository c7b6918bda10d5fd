use rt;

write = fn(s str) i64 { rt::puts(rt::stdout, s) }; // error: missing-tag: & rt

pub main = fn() unit & rt {};
