pub counter = rec { label str, _count i64 };

pub new = fn(label str) counter { counter { label = label, _count = 10 } };
pub tick = fn(c &counter) unit { &c._count += 1; };
pub read = fn(c counter) i64 { c._count };
