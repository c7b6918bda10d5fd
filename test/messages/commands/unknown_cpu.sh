echo 'pub main = fn() unit {};' > app.ms
moss build --target x86_64-linux --cpu abacus app.ms
