pub main = fn() unit {
    _ = for n .. 0..<9 { if n == 3 { break; } n }; // error: missing-semicolon: add `;`
};
