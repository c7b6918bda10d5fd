work = fn() unit & network {}; // error: unknown-module: no module is imported as `network`

pub main = fn() unit {};
