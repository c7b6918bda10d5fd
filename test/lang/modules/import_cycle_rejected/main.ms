use hen;



pub main = fn() unit { };
