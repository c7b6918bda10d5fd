use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

tree = rec { label str, children []tree };

pub main = fn() unit & io {
    t = for inner = tree { label = "leaf" }; n .. 1..=3 {
        tree { label = stars(n), children = [inner] }
    };
    &t = t.children[0];
    &t.children = t.children[0].children;
    io::putfl("{} {}", t.label, t.children[0].label); // out: ** leaf
};
