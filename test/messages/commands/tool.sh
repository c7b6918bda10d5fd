echo 'pub main = fn() unit {};' > app.ms
PATH=$PWD
moss run --target wasm32-wasi app.ms
