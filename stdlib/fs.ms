// Files and folders.
//
// Writing is buffered, so a failure may be reported by a later write or by `close`. What was
// written reaches the file before the program reads, waits or runs another, and when it returns,
// exits or panics. A signal that kills it, such as SIGTERM or Ctrl-C, loses what is still buffered,
// up to 64 KB of each file: `flush` what must survive that.
//
// - The `code` of an error is Linux's on every target; compare it with `errno::not_found` and its
//   kin.
// - Opening to write creates a missing file. Only `TRUNCATE` empties one.
// - Any use of a file after `close` is an error, even once its descriptor has gone to another file.
// - `line`, `each_line` and `get` take a last line that has no ending, and need memory only for the
//   longest line.
// - `exists`, `size`, `is_folder` and `kind_of` follow links. There is no seeking, and no access to
//   permissions, times or links themselves.

use errno;
use internal::visible;
use list;
use rt;

/// A failure on a path. It prints as `notes.txt: no such file or directory`.
pub error = !rec { path str, code i32 };

show_error = fn(value error) str {
    advice = if value.code == too_many_open { "; each one stays open until `fs::close`" } else { "" };
    visible::escaped(value.path) + ": " + errno::describe(value.code) + advice
};

too_many_open = 24 i32;

/// An open file. Copies of it are the same file, and it stays open until one of them is closed:
/// dropping it does not close it, so follow `open` with `defer fs::close(file)`.
pub file = rec { path str, _stream i64 = -1 };

show_file = fn(value file) str {
    value.path
};

/// Standard input as a file, so that one function can read either. It shares its buffer with `io`.
pub stdin = file { path = "standard input", _stream = rt::stdin };

/// Standard output as a file. It shares its buffer with `io`.
pub stdout = file { path = "standard output", _stream = rt::stdout };

/// Standard error as a file.
pub stderr = file { path = "standard error", _stream = rt::stderr };

/// What a path leads to. Devices, pipes and sockets are `other`.
pub kind = enum { file, folder, other };

/// Opens a file for reading.
pub R_ONLY = 0 u32;

/// Opens a file for writing from its start, and creates it if it is missing.
pub W_ONLY = 1 u32;

/// Opens a file for reading and writing, and creates it if it is missing.
pub RWONLY = 2 u32;

/// Creates the file if it is missing.
pub CREATE = 0o100 u32;

/// Empties the file. Without `RWONLY` it implies `W_ONLY`.
pub TRUNCATE = 0o1000 u32;

/// Makes every write go to the end. Without `RWONLY` it implies `W_ONLY`.
pub APPEND = 0o2000 u32;

/// Opens a file. Flags combine with `|`, as in `fs::W_ONLY | fs::TRUNCATE`.
pub open = fn(path str, flags u32) file | error & rt {
    descriptor = rt::open(path, system_flags(flags), 0o666);
    outcome(path, descriptor)?;
    file { path = path, _stream = rt::handle(descriptor) }
};

/// Sends what is buffered and closes the file. Any later use of it is an error.
pub close = fn(target file) unit | error & rt {
    outcome(target.path, rt::close(target._stream))
};

/// Writes `text`.
pub put = fn(target file, text str) unit | error & rt {
    outcome(target.path, rt::write(target._stream, text, false))
};

/// Writes `text` and a newline.
pub putl = fn(target file, text str) unit | error & rt {
    outcome(target.path, rt::write(target._stream, text, true))
};

/// Writes formatted values: `fs::putf(log, "{} of {}", done, total)`.
pub putf = fn(target file, text str) unit | error & rt {
    put(target, text)
};

/// Writes formatted values and a newline.
pub putfl = fn(target file, text str) unit | error & rt {
    putl(target, text)
};

/// Sends what is buffered.
pub flush = fn(target file) unit | error & rt {
    outcome(target.path, rt::flush(target._stream))
};

/// Reads a line without its LF or CRLF, or `""` at the end. What lies past `max` bytes stays for
/// the next read.
pub get = fn(source file, max i64) str | error & rt {
    status = 0 i32;
    text = rt::read_line(source._stream, max, &status);
    outcome(source.path, status)?;
    text
};

/// Reads a line of any length without its LF or CRLF, or gives `_` at the end.
pub line = fn(source file) str | unit | error & rt {
    status = 0 i32;
    text = rt::read_line(source._stream, rt::no_limit, &status);
    outcome(source.path, status)?;
    if status == 0 { text } else { _ }
};

/// Reads the next bytes as they are: at most `max`, and `""` only at the end. It waits only if
/// none have arrived yet.
pub read_some = fn(source file, max i64) str | error & rt {
    status = 0 i32;
    text = rt::read(source._stream, max, &status);
    outcome(source.path, status)?;
    text
};

/// Calls `visit` with each line that is left, holding only one at a time.
pub each_line = fn[E](source file, visit fn(str) unit & E) unit | error & rt & E {
    while true {
        match line(source)? {
            text str => visit(text),
            unit => ret _,
        }
    }
};

/// Reads all that is left of an open file.
pub read_all = fn(source file) str | error & rt {
    status = 0 i32;
    text = rt::read_all(source._stream, &status);
    outcome(source.path, status)?;
    text
};

/// Reads a whole file.
pub read = fn(path str) str | error & rt {
    source = open(path, R_ONLY)?;
    status = 0 i32;
    text = rt::read_all(source._stream, &status);
    close_after(source, status)?;
    text
};

/// Replaces what a file holds with `text`, and creates the file if it is missing.
pub write = fn(path str, text str) unit | error & rt {
    store(path, TRUNCATE, text)
};

/// Adds `text` to the end of a file, and creates the file if it is missing.
pub append = fn(path str, text str) unit | error & rt {
    store(path, APPEND, text)
};

/// Removes a file.
pub rm = fn(path str) unit | error & rt {
    outcome(path, rt::unlink(path))
};

/// Moves a file or a folder, replacing a file that is in the way.
pub rename = fn(from str, to str) unit | error & rt {
    outcome(from + " -> " + to, rt::rename(from, to))
};

/// Says whether the path leads to anything that can be seen.
pub exists = fn(path str) u8 & rt {
    bytes = 0 i64;
    rt::inspect(path, &bytes) >= 0
};

/// Says whether the path leads to a folder.
pub is_folder = fn(path str) u8 & rt {
    kind_of(path) == kind::folder
};

/// Gives the size of a file in bytes.
pub size = fn(path str) i64 | error & rt {
    bytes = 0 i64;
    outcome(path, rt::inspect(path, &bytes))?;
    bytes
};

/// Says what a path leads to, following links.
pub kind_of = fn(path str) kind | error & rt {
    bytes = 0 i64;
    found = rt::inspect(path, &bytes);
    outcome(path, found)?;
    match found {
        0 => kind::file,
        1 => kind::folder,
        _ => kind::other,
    }
};

/// Gives the names in a folder, sorted by their bytes, without `.` and `..`.
pub list = fn(path str) []str | error & rt {
    status = 0 i32;
    rest = rt::list_folder(path, &status);
    outcome(path, status)?;
    names []str = [];
    while len(rest) > 0 {
        end = rt::str_find_byte(rest, 0, 0);
        &names += [rest[..<end]];
        &rest = rest[(end + 1)..];
    };
    list::sorted(names)
};

/// Makes a folder. Its parent must exist, and it must not.
pub make_folder = fn(path str) unit | error & rt {
    outcome(path, rt::make_folder(path))
};

/// Makes a folder and those above it, as far as they are missing.
pub make_folders = fn(path str) unit | error & rt {
    for i, byte .. path {
        if byte == '/' and i > 0 {
            ensure_folder(path[..<i])?;
        };
    };
    ensure_folder(path)
};

/// Removes an empty folder.
pub remove_folder = fn(path str) unit | error & rt {
    outcome(path, rt::remove_folder(path))
};

/// Gives the folder that relative paths start from.
pub current_folder = fn() str | error & rt {
    status = 0 i32;
    path = rt::current_folder(&status);
    outcome(".", status)?;
    path
};

outcome = fn(path str, status i32) unit | error {
    if status < 0 { error { path = path, code = -status } } else { _ }
};

system_flags = fn(flags u32) u32 {
    if flags & RWONLY != 0 {
        (flags & ~W_ONLY) | CREATE
    } else if flags & (W_ONLY | TRUNCATE | APPEND) != 0 {
        flags | W_ONLY | CREATE
    } else {
        flags
    }
};

// Closes the file even if the work on it failed, and reports the earlier failure.
close_after = fn(target file, status i32) unit | error & rt {
    closed = rt::close(target._stream);
    outcome(target.path, if status < 0 { status } else { closed })
};

store = fn(path str, flags u32, text str) unit | error & rt {
    target = open(path, flags)?;
    close_after(target, rt::write(target._stream, text, false))
};

ensure_folder = fn(path str) unit | error & rt {
    status = rt::make_folder(path);
    if is_folder(path) { _ } else { outcome(path, status) }
};
