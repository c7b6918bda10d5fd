mix = fn(byte u8, signed i8) unit {
    a = [byte, signed]; // error: type-mismatch: this item is `i8`, but another is `u8`
    b = if byte { byte } else { "none" }; // error: type-mismatch: this branch is `str`
    c = match byte { 0 => signed, _ => byte }; // error: type-mismatch: this branch is `u8`, but another is `i8`
};

pub main = fn() unit {};
