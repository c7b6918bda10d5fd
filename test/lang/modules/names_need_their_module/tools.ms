pub sharpen = fn() unit {};
