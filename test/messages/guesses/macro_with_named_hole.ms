pub main = fn() unit {
    println!("{x}");
};
