echo 'job :: rec { while: i64 }; pub wait := fn() i64 { ret job { while = 1 }.while; };' > old.ms
moss fmt --migrate old.ms
