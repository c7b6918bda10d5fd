mkdir bin
ln "$MOSS" bin/moss 2>/dev/null || cp "$MOSS" bin/moss
MOSS=bin/moss
echo 'pub main = fn() unit {};' > app.ms
moss build app.ms
