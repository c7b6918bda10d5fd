pub sevens: [*]u8 = [7...];
