echo 'pub sides = 4 i64;' > shape.ms
moss build --lib shape.ms
