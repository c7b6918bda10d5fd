use counter;

read = fn(c counter::counter) i64 { c._count }; // error: private-field: the field `_count` is private to `counter`
write = fn(c &counter::counter) unit { &c._count = 1; }; // error: private-field: the field `_count` is private to `counter`
build = fn() counter::counter { counter::counter { _count = 1 } }; // error: private-field: the field `_count` is private to `counter`
unpack = fn(c counter::counter) unit { { _count } = c; }; // error: private-field: the field `_count` is private to `counter`

pub main = fn() unit {};
