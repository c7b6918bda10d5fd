pub main = fn() unit {
    count = 1 i64;
    count = count + 1; // error: redefinition: to change it, write `&count = …`
};
