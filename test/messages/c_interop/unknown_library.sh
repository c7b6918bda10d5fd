echo 'pub main = fn() unit {};' > app.ms
moss build -O0 app.ms -l nowhere
