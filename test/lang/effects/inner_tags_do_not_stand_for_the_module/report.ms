use io;

pub print = fn(s str) unit & io { io::putl(s); };
