pub main = fn() unit {
    s = "abc";
    &s[0] = 'x'; // error: str
};
