use io;

square = fn(n i64) i64 {
    if n == 0 { 0 }
    else if n == 1 { 1 } else if n == 2 { 4 } else if n == 3 { 9 }
    else if n == 4 { 16 } else if n == 5 { 25 } else if n == 6 { 36 }
    else if n == 7 { 49 } else if n == 8 { 64 } else if n == 9 { 81 }
    else if n == 10 { 100 } else if n == 11 { 121 } else if n == 12 { 144 }
    else if n == 13 { 169 } else if n == 14 { 196 } else if n == 15 { 225 }
    else if n == 16 { 256 } else if n == 17 { 289 } else if n == 18 { 324 }
    else if n == 19 { 361 } else if n == 20 { 400 } else if n == 21 { 441 }
    else if n == 22 { 484 } else if n == 23 { 529 } else if n == 24 { 576 }
    else if n == 25 { 625 } else if n == 26 { 676 } else if n == 27 { 729 }
    else if n == 28 { 784 } else if n == 29 { 841 } else if n == 30 { 900 }
    else if n == 31 { 961 } else if n == 32 { 1024 } else if n == 33 { 1089 }
    else if n == 34 { 1156 } else if n == 35 { 1225 } else if n == 36 { 1296 }
    else if n == 37 { 1369 } else if n == 38 { 1444 } else if n == 39 { 1521 }
    else if n == 40 { 1600 } else if n == 41 { 1681 } else if n == 42 { 1764 }
    else if n == 43 { 1849 } else if n == 44 { 1936 } else if n == 45 { 2025 }
    else if n == 46 { 2116 } else if n == 47 { 2209 } else if n == 48 { 2304 }
    else if n == 49 { 2401 } else if n == 50 { 2500 } else if n == 51 { 2601 }
    else if n == 52 { 2704 } else if n == 53 { 2809 } else if n == 54 { 2916 }
    else if n == 55 { 3025 } else if n == 56 { 3136 } else if n == 57 { 3249 }
    else if n == 58 { 3364 } else if n == 59 { 3481 } else if n == 60 { 3600 }
    else if n == 61 { 3721 } else if n == 62 { 3844 } else if n == 63 { 3969 }
    else if n == 64 { 4096 } else if n == 65 { 4225 } else if n == 66 { 4356 }
    else if n == 67 { 4489 } else if n == 68 { 4624 } else if n == 69 { 4761 }
    else if n == 70 { 4900 } else if n == 71 { 5041 } else if n == 72 { 5184 }
    else if n == 73 { 5329 } else if n == 74 { 5476 } else if n == 75 { 5625 }
    else if n == 76 { 5776 } else if n == 77 { 5929 } else if n == 78 { 6084 }
    else if n == 79 { 6241 } else if n == 80 { 6400 } else if n == 81 { 6561 }
    else if n == 82 { 6724 } else if n == 83 { 6889 } else if n == 84 { 7056 }
    else if n == 85 { 7225 } else if n == 86 { 7396 } else if n == 87 { 7569 }
    else if n == 88 { 7744 } else if n == 89 { 7921 } else if n == 90 { 8100 }
    else if n == 91 { 8281 } else if n == 92 { 8464 } else if n == 93 { 8649 }
    else if n == 94 { 8836 } else if n == 95 { 9025 } else if n == 96 { 9216 }
    else if n == 97 { 9409 } else if n == 98 { 9604 } else if n == 99 { 9801 }
    else { -1 }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", square(0), square(99), square(100)); // out: 0 9801 -1
};
