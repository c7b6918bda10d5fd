// The `code` of an error from `io`, `fs` or `os`, and its words. Codes are Linux's on every target.

/// No file or folder has this path.
pub not_found = 2 i32;

/// The permissions do not allow it.
pub permission_denied = 13 i32;

/// Something already has this path.
pub already_exists = 17 i32;

/// The file has been closed. This code is Moss's own.
pub closed = 4096 i32;

/// Puts a code into words, such as `no such file or directory`.
pub describe = fn(code i32) str {
    match code {
        1 => "operation not permitted",
        2 => "no such file or directory",
        5 => "input/output error",
        6 => "no such device or address",
        7 => "argument list too long",
        8 => "not a program that this system can run",
        9 => "bad file descriptor",
        10 => "no child process",
        11 => "resource temporarily unavailable",
        12 => "out of memory",
        13 => "permission denied",
        16 => "device or resource busy",
        17 => "file exists",
        18 => "cannot move between file systems",
        19 => "no such device",
        20 => "not a directory",
        21 => "is a directory",
        22 => "invalid argument",
        23 | 24 => "too many open files",
        26 => "the file is a running program",
        27 => "file too large",
        28 => "no space left on device",
        30 => "read-only file system",
        31 => "too many links",
        32 => "broken pipe",
        36 => "file name too long",
        38 | 95 => "not supported on this system",
        39 => "directory not empty",
        40 => "too many levels of symbolic links",
        104 => "connection reset",
        110 => "timed out",
        116 => "stale file handle",
        122 => "disk quota exceeded",
        4096 => "the file is closed",
        _ => "system error " + digits(code u32),
    }
};

digits = fn(number u32) str {
    last = number % 10;
    digit = "0123456789"[last..=last];
    if number < 10 { digit } else { digits(number / 10) + digit }
};
