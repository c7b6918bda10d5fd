pub main = fn(args []str) i32 {
    len(args) i32
};
