use io;

a = union i64 | str;
b = union str | unit | a;

reorder = fn(v b) unit | str | i64 | str { v };

pub main = fn() unit & io {
    io::putfl("{} {} {}", reorder(1), reorder("s"), reorder(_)); // out: 1 s _
};
