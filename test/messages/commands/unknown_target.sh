echo 'pub main = fn() unit {};' > app.ms
moss build --target armvx-linux --emit obj app.ms
