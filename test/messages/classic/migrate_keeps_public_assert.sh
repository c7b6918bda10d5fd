echo 'pub assert := fn(step: i64) []i64 { ret [0..<9; step]; };' > old.ms
moss fmt --migrate old.ms
