use tools;

pub main = fn() unit {
    sharpen(); // error: unknown-name: unknown name `sharpen`
};
