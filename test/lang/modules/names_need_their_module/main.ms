use tools;

pub main = fn() unit {
    sharpen(); // error: sharpen
};
