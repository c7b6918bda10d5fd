use io;

pub main = fn() unit & io {
    l = [_, _];
    &l += l;
    io::putfl("{} {} {}", l, len(l[1..]), l[3]); // out: [_, _, _, _] 3 _
};
