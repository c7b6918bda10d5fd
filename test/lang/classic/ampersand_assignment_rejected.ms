pub main := fn() => nil {
    count := 1;
    &count = 2; // error: other-syntax: `&` before a change belongs to the current syntax, but this file is in the classic one
};
