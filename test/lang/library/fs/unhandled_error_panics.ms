use fs;

pub main = fn() unit & fs {
    fs::rm("notes.txt"); // stderr: notes.txt: no such file or directory
};
// exit: 101
