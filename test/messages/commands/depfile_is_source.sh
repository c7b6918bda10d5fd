echo 'pub main = fn() unit { };' > a.ms
moss build --depfile a.ms a.ms
