use io;

pub main = fn() unit & io {
    count = 1 i64;
    if count {
        count = count + 1; // warning: unread-shadow: to change it, write `&count = …`
    }
    io::putfl("{}", count); // out: 1
};
