pub main = fn() str { "done" }; // error: bad-main: `main` cannot return `str`
