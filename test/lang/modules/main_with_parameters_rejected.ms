pub main = fn(words []str) unit {}; // error: bad-main: `main` takes no arguments
