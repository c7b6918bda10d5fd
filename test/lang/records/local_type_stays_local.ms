make = fn() unit { hidden = rec { n i64 }; };
take = fn(h hidden) unit {}; // error: unknown-name: unknown type `hidden`

pub main = fn() unit {};
