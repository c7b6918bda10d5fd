pub sharpen = fn() unit { };
