use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

convert = fn[A, B](l []A, f fn(A) B) []B { for item .. l { f(item) } };

pub main = fn() unit & io {
    io::putfl("{} {} {}",
        convert(upto(3), stars), convert(["ab"], fn(s str) u8 { s[1] }), stars(1));
    // out: ["", "*", "**"] [98] *
};
