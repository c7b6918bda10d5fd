main = fn() unit { };
