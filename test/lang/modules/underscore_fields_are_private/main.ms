use counter;

read = fn(c counter::counter) i64 { c._count }; // error: _count
write = fn(c &counter::counter) unit { &c._count = 1; }; // error: _count
build = fn() counter::counter { counter::counter { _count = 1 } }; // error: _count
unpack = fn(c counter::counter) unit { { _count } = c; }; // error: _count

pub main = fn() unit {};
