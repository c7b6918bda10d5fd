pub row = type [-1]u8;
