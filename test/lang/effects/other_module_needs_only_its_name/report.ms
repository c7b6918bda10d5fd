use io;
use os;

pub title = fn() str { "totals" };
pub print = fn(s str) unit & io & os { io::putfl("{} {}", s, os::args()); };
