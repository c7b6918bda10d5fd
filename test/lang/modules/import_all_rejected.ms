use io::*; // error: io::

pub main = fn() unit { };
