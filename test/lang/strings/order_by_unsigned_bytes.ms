use io;

pub main = fn() unit & io {
    io::putfl("{} {} {} {} {} {} {}",
        "" < "a", "ab" < "abc", "b" > "abc", "Z" < "a", "\xff" > "a", "ab" <= "ab", "ab" > "ab");
    // out: 1 1 1 1 1 1 0
};
