gone := use lime.nowhere; // error: unknown-module: cannot find the module `nowhere`



pub main := fn() => nil { };
