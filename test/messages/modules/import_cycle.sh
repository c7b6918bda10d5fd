echo 'use egg; pub age = fn() i64 { egg::age() };' > hen.ms
echo 'use hen; pub age = fn() i64 { hen::age() };' > egg.ms
moss check hen.ms
