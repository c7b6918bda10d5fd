pub main = fn() str { "done" }; // error: main
