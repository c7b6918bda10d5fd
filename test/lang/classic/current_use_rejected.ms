mod demo;
use io; // error: :=

pub main := fn() => nil { };
