pub walk := fn() { for _y = 0..<2; _x: u32 = 0..<2 { nil; }; };
