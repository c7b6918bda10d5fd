use fs;
use io;
use list;

pub main = fn() unit & fs & io {
    fs::append("notes", "a long first line\n");
    fs::write("notes", "a\0b\r\n");
    fs::append("notes", "\xff");
    io::putfl("{} {}", fs::read("notes")! []u8, fs::size("notes")); // out: [97, 0, 98, 13, 10, 255] 6

    fs::write("empty", "");
    io::putfl("{} {}", [fs::read("empty")!], fs::size("empty")); // out: [""] 0
    large = list::repeat("0123456789" []u8, 20_000) str;
    fs::write("large", large);
    fs::rename("large", "notes");
    io::putfl("{} {}", fs::exists("large"), fs::read("notes") == large); // out: 0 1
    fs::rm("notes");
    io::putfl("{} {}", fs::exists("notes"), fs::exists("empty")); // out: 0 1
};
