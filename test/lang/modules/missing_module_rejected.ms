use nowhere; // error: unknown-module: cannot find the module `nowhere`



pub main = fn() unit { };
