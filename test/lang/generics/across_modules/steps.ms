use io;

count = 2 i64;

pub repeat = fn[T, E](x T, f fn(T) unit & E) unit & E { for _ .. 0..<count { f(x); } };
pub announce = fn[E](f fn() unit & E) unit & E & io { f(); io::putl("announced"); };
