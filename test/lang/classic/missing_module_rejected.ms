gone := use lime.nowhere; // error: nowhere



pub main := fn() => nil { };
