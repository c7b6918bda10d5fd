use errno;
use fs;
use list;
use support;
use text;

// How a value prints, without the folder of its paths.
brief = fn[T](value T) str & support {
    text::replace(text::format("{}", value), support::private(""), "")
};

test "closed file stays closed" {
    old = fs::open(support::private("old"), fs::RWONLY)!;
    copy = old;
    fs::close(old);

    // This takes the descriptor that has just been freed.
    new = fs::open(support::private("new"), fs::RWONLY)!;
    assert(brief(fs::put(copy, "lost")) == "old: the file is closed");
    closed = fs::error { path = support::private("old"), code = errno::closed };
    assert(fs::putl(old, "lost") == closed);
    assert(fs::flush(old) == closed);
    assert(fs::get(old, 1) == closed);
    assert(fs::line(old) == closed);
    assert(fs::read_all(old) == closed);
    assert(fs::each_line(old, fn(line str) unit { panic(line); }) == closed);
    assert(fs::close(old) == closed);

    fs::put(new, "kept");
    fs::close(new);
    assert([fs::read(support::private("old"))!, fs::read(support::private("new"))!] == ["", "kept"]);
    assert(brief(fs::put(fs::file { path = "unopened" }, "lost")) ==
        "unopened: the file is closed");
};

code_of = fn[T](result T | fs::error) i32 {
    if result is fs::error { result.code } else { 0 }
};

test "errors name their cause" {
    fs::make_folder(support::private("folder"));
    fs::write(support::private("folder/file"), "x");
    assert(brief(fs::read(support::private("notes.txt"))) ==
        "notes.txt: no such file or directory");
    assert(brief(fs::size(support::private("none"))) == "none: no such file or directory");
    assert(brief(fs::kind_of(support::private("none"))) == "none: no such file or directory");
    assert(brief(fs::rm(support::private("none"))) == "none: no such file or directory");
    assert(brief(fs::rename(support::private("none"), support::private("other"))) ==
        "none -> other: no such file or directory");
    assert(brief(fs::read(support::private("folder"))) == "folder: is a directory");
    assert(brief(fs::write(support::private("folder"), "x")) == "folder: is a directory");
    assert(brief(fs::list(support::private("folder/file"))) == "folder/file: not a directory");
    assert(brief(fs::make_folder(support::private("folder"))) == "folder: file exists");
    assert(brief(fs::make_folders(support::private("folder/file/in"))) ==
        "folder/file: file exists");
    assert(brief(fs::remove_folder(support::private("folder"))) == "folder: directory not empty");

    reader = fs::open(support::private("folder/file"), fs::R_ONLY)!;
    assert(brief(fs::put(reader, "y")) == "folder/file: bad file descriptor");
    fs::close(reader);

    assert(code_of(fs::open(support::private("none"), fs::R_ONLY)) == errno::not_found);
    assert(code_of(fs::make_folder(support::private("folder"))) == errno::already_exists);
    assert(errno::describe(code_of(fs::read(support::private("folder/file\0more")))) ==
        "invalid argument");
    assert(errno::describe(errno::permission_denied) == "permission denied");
    assert(errno::describe(1005) == "system error 1005");
};

lines_of = fn(text str) []str & fs & support {
    fs::write(support::private("text"), text);
    file = fs::open(support::private("text"), fs::R_ONLY)!;
    defer fs::close(file);
    lines = []str;
    while true {
        match fs::line(file)! {
            line str => &lines += [line],
            unit => ret lines,
        }
    }
};

test "lines" {
    assert(lines_of("") == []);
    assert(lines_of("a\n\nb\n") == ["a", "", "b"]);
    assert(lines_of("a\r\n\r\nb\r\n") == ["a", "", "b"]);
    assert(lines_of("a\nunended") == ["a", "unended"]);
    assert(lines_of("a\rb\n") == ["a\rb"]);

    // The CR and the LF fall on either side of the end of the first 64 KiB.
    long = list::filled(65_535, 'x') str;
    assert(lines_of(long + "\r\n" + long + long) == [long, long + long]);

    fs::write(support::private("text"), "abcde\r\nf\nthe\nrest");
    file = fs::open(support::private("text"), fs::R_ONLY)!;
    assert((for _ .. 0..<3 { fs::get(file, 3)! }) == ["abc", "de", "f"]);
    assert([fs::read_all(file)!, fs::get(file, 3)!] == ["the\nrest", ""]);
    fs::close(file);
};

test "read some keeps every byte" {
    fs::write(support::private("raw.bin"), "a\r\n\0bcd");
    source = fs::open(support::private("raw.bin"), fs::R_ONLY)!;
    assert((for _ .. 0..<3 { fs::read_some(source, 5)! }) == ["a\r\n\0b", "cd", ""]);
    fs::close(source);
    assert(fs::read_some(source, 5) is fs::error);
};

test "whole files" {
    fs::append(support::private("notes"), "a long first line\n");
    fs::write(support::private("notes"), "a\0b\r\n");
    fs::append(support::private("notes"), "\xff");
    assert(fs::read(support::private("notes"))! []u8 == [97, 0, 98, 13, 10, 255]);
    assert(fs::size(support::private("notes")) == 6);

    fs::write(support::private("empty"), "");
    assert([fs::read(support::private("empty"))!] == [""]);
    assert(fs::size(support::private("empty")) == 0);
    large = list::repeat("0123456789" []u8, 20_000) str;
    fs::write(support::private("large"), large);
    fs::rename(support::private("large"), support::private("notes"));
    assert(fs::exists(support::private("large")) == false);
    assert(fs::read(support::private("notes")) == large);
    fs::rm(support::private("notes"));
    assert(fs::exists(support::private("notes")) == false);
    assert(fs::exists(support::private("empty")) == true);
};

after = fn(flags u32, text str) str & fs & support {
    file = fs::open(support::private("log"), flags)!;
    fs::put(file, text);
    fs::close(file);
    fs::read(support::private("log"))!
};

test "writing" {
    assert(after(fs::W_ONLY, "abcd") == "abcd");
    assert(after(fs::W_ONLY, "X") == "Xbcd");
    assert(after(fs::RWONLY, "YY") == "YYcd");
    assert(after(fs::APPEND, "e") == "YYcde");
    assert(after(fs::W_ONLY | fs::TRUNCATE, "f") == "f");
    fs::close(fs::open(support::private("made"), fs::R_ONLY | fs::CREATE)!);
    assert(fs::size(support::private("made")) == 0);

    file = fs::open(support::private("log"), fs::TRUNCATE)!;
    fs::putl(file, "one");
    fs::putf(file, "{} ", 2);
    fs::putfl(file, "%s", "three");
    fs::flush(file);
    assert(brief(file) == "log");
    assert([fs::read(support::private("log"))!] == ["one\n2 three\n"]);
    fs::put(file, "not flushed");
    assert(fs::size(support::private("log")) == 23);
    fs::close(file);
};
