cat > app.ms <<'END'
use rt;

launch = extern fn() unit & rt;

pub main = fn() unit & rt { launch(); };
END
moss build -O0 app.ms
