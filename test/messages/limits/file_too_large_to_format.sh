truncate -s 65M huge.ms
moss fmt huge.ms
