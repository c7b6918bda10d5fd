echo 'pub size = 1 i64; pub main = fn() unit {};' > tool.ms
echo 'use tool; pub size = tool::size;' > app.ms
moss check app.ms
