big := 9223372036854775808; // error: i64

pub main := fn() => nil {};
