late = !str;

pub main = fn() unit | late {
    ret "train" late;
};
// exit: 101
// stderr: late("train")
