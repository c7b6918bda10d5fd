use io;

describe = fn[T](v T | unit) str {
    match v {
        unit => "nothing"
        str => "text"
        _ => "other"
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", describe[str]("s"), describe[u8](1), describe[unit](_));
    // out: text other nothing
};
