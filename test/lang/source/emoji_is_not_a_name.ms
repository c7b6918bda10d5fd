pub main = fn() unit {
    🌿 = 1 i64; // error: stray-character: the character `🌿` (U+1F33F) cannot be used in code
};
