use tool;



pub main = fn() unit { };
