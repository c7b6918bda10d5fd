pub main = fn() unit {
    s = "abc";
    &s[0] = 'x'; // error: not-changeable: `s[0]` cannot be changed: a `str` is immutable
};
