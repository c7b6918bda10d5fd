echo 'pub sides = 4 i64;' > shape.ms
moss run shape.ms
