# A real warning would differ from one C compiler to the next.
cat > cc <<END
#!/bin/sh
case " \$* " in *" -c "*) echo 'helper.c:1:5: warning: this is old' >&2 ;; esac
PATH='$PATH' exec cc "\$@"
END
chmod +x cc
PATH=$PWD:$PATH
echo 'int helper;' > helper.c
echo 'pub main = fn() unit {};' > app.ms
moss build -O0 app.ms helper.c
