main = fn() unit {};
