pub main = fn() unit {
    println("a {}", 1);
};
