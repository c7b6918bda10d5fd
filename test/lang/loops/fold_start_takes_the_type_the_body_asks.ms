use io;

halve = fn(x f32) f32 { x / 2 };

pub main = fn() unit & io {
    bytes = [200, 100] u8;
    added = for a = 0; n .. bytes { a + n };
    scaled = for a = 0; n .. bytes { a * 2 + n };
    compared = for a = 0; n .. bytes { if n > a { n } else { a } };
    passed = for a = 1; _ .. bytes { halve(a) };
    io::putfl("{} {} {} {}", added, scaled, compared + 100, passed); // out: 44 244 44 0.25
};
