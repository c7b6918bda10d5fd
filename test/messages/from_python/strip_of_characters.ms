use text;

pub f = fn(s str) str {
    s.strip("h")
};
