# A socket's file cannot be opened, even by root.
python3 -c 'import os, stat; os.mknod("shapes.ms", stat.S_IFSOCK | 0o600)'
echo 'use shapes; pub sides = shapes::sides;' > app.ms
moss check app.ms
