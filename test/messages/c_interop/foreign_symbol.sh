cat > app.ms <<'END'
use rt;

trap = extern "llvm.trap" fn() unit & rt;

pub main = fn() unit & rt { trap(); };
END
moss build app.ms
