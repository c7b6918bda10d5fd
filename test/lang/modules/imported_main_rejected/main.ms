use tool; // error: main



pub main = fn() unit { };
