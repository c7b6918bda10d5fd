pub lacks = fn(s str) u8 { s.find("a") == -1 };
