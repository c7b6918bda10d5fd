use io;

link = rec { rest link | unit, depth i64 };

pub main = fn() unit & io {
    chain = for l = link {}; n .. 1..=500_000 { link { rest = l, depth = n } };
    io::putfl("{}", chain.depth); // out: 500000
};
