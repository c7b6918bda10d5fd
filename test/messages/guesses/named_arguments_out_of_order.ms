pub less = fn(a i64, b i64) i64 { a - b };
pub one = less(b = 1, a = 2);
