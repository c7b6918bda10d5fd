pub digits = 0..<10;
