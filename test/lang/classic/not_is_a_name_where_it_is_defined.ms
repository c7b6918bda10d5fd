io := use lime.io;

pub main := fn() io::cli => nil {
    io::putfl("{} {} {}", not(3), not -3, not 'a' == 'b')!; // out: 0 0 1
    {
        not := 5;
        io::putfl("{} {} {}", not -3, not not, not 0)!; // out: 2 0 1
    };
    io::putfl("{}", not (0))!; // out: 1
};
