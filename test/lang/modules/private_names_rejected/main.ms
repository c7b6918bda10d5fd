use vault;

open = fn(k vault::key) unit {}; // error: private-name: `key` is private to `vault`

pub main = fn() unit {
    _ = vault::code; // error: private-name: `code` is private to `vault`: it is not `pub`
    vault::unlock(); // error: private-name: `unlock` is private to `vault`: it is not `pub`
    vault::missing(); // error: unknown-name: `vault` has no `missing`
};
