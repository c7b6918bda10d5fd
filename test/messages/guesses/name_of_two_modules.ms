use list;
use text;

pub has = fn(s str) u8 { contains(s, text::trim(list::reversed([s])[0])) };
