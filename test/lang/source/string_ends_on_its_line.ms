pub main = fn() unit { };
text = "open; // error: unclosed-string: this string is never closed
