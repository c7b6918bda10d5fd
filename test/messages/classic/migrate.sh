echo 'pub while := 1;' > old.ms
moss fmt --migrate old.ms
