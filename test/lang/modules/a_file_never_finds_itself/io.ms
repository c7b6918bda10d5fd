use io;

pub shout = fn(s str) unit & io { io::putl(s + "!"); };
