pub share i64 = 100 / 0;
