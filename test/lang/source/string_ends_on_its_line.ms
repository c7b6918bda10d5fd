pub main = fn() unit { };
text = "open; // error: string
