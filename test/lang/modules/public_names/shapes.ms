pub square = rec { side i64 };
pub fill = enum { hollow, solid };
pub usual_side = 3 i64;
pub area = fn(s square) i64 { times(s.side, s.side) };

times = fn(a i64, b i64) i64 { a * b };
