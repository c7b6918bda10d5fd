pub main = fn() unit {
    🌿 = 1 i64; // error: 🌿
};
