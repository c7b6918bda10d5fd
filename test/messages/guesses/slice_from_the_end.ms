pub most = fn(s str) str { s[:-1] };
