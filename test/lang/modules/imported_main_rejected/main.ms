use tool; // error: imported-main: `tool` has a `main`, so it cannot be imported



pub main = fn() unit { };
