echo 'key = 7 i64; pub lock = key + 1;' > vault.ms
echo 'use vault; pub stolen = vault::key;' > app.ms
moss check app.ms
