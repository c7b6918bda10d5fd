use io;

pub shelf = rec { name str, sizes []i64 };

pub add = fn(s &shelf, size i64) unit { &s.sizes += [size]; };
pub show = fn(s shelf) unit & io { io::putfl("{} {}", s.name, s.sizes); };
pub first = fn[T](l []T) T | unit { if l { l[0] } };
