make = fn() unit { hidden = rec { n i64 }; };
take = fn(h hidden) unit {}; // error: hidden

pub main = fn() unit {};
