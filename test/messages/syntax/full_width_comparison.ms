pub same = fn(a u8) u8 { a ＝＝ 1 };
