io := use lime.io;

late :: !nil;
code :: !i32;
id :: u16;
answer :: id | late | code;

ask := fn(n: id) answer {
    if n == 0 { ret late; };
    if n == 1 { ret 7: code; };
    ret n;
};

pub main := fn() io::cli => nil {
    io::putfl("{} {} {}", ask(0), ask(1), ask(2)); // out: late code(7) 2
};
