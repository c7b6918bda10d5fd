pub start := fn(s: str) str { ret s[0:2]; };
