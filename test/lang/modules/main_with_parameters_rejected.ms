pub main = fn(words []str) unit {}; // error: main
