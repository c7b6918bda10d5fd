echo 'pub main = fn() unit {};' > app.ms
moss build -O0 --emit obj app.ms -l z
