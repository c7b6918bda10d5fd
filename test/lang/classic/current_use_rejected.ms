mod demo;
use io; // error: other-syntax: write `io := use lime.io;`, without `lime.` for a file of your own

pub main := fn() => nil { };
