use vault;

open = fn(k vault::key) unit {}; // error: key

pub main = fn() unit {
    _ = vault::code; // error: code
    vault::unlock(); // error: pub
    vault::missing(); // error: missing
};
