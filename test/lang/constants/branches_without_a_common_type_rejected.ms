mix = fn(byte u8, signed i8) unit {
    a = [byte, signed]; // error: i8
    b = if byte { byte } else { "none" }; // error: str
    c = match byte { 0 => signed, _ => byte }; // error: i8
};

pub main = fn() unit {};
