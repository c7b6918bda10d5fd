truncate -s 65M huge.ms
moss check huge.ms
