cat > shape.ms <<'END'
pub area' = fn() i64 { 1 };
pub area_prime = fn() i64 { 2 };
END
moss build --lib shape.ms
