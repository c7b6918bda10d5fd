cat > shape.ms <<'END'
pub sides = fn() i64 { 4 };
pub half = fn(n i64) rat { n rat / 2 };
END
moss build --lib -O0 shape.ms
