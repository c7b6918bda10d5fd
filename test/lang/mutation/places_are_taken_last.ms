use io;

note = fn(n i64) i64 & io {
    io::putf("{} ", n);
    n
};
upto = fn(n i64) []i64 { for i .. 0..<n { i } };

set = fn(slot &i64, n i64) unit { &slot += n; };
replace = fn(l &[]i64) i64 { &l = upto(50); 100 };

pub main = fn() unit & io {
    l = upto(1);
    set(&l[note(2)], note(replace(&l)));
    io::putfl("{}", l[..<3]); // out: 2 100 [0, 1, 102]
};
