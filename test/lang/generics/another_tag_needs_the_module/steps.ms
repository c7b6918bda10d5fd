use io;

pub announce = fn[E](f fn() unit & E) unit & E & io { f(); io::putl("announced"); };
