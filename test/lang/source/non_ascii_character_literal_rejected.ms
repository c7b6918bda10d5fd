accent = 'é'; // error: bad-character: single quotes hold exactly one byte, but these hold 2

pub main = fn() unit { };
