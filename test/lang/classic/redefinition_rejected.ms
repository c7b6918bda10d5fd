pub main := fn() => nil {
    count := 1;
    count := 2; // error: redefinition: count =
};
