main = fn() unit { }; // error: main
