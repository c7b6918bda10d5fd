pub f = fn() {
    println!("{{}}");
};
