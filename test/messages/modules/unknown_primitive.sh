# Only the library's own `rt` declares primitives, so the compiler is given another library.
mkdir -p lib/moss/stdlib
ln "$MOSS" moss 2>/dev/null || cp "$MOSS" moss
MOSS=./moss
echo 'pub cube_root = extern fn(x f64) f64;' > lib/moss/stdlib/rt.ms
moss check lib/moss/stdlib/rt.ms
