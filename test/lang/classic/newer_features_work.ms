io := use lime.io;

pair :: rec[T] { left: T, right: T };

flip := fn[T](p: pair[T]) pair[T] { ret pair[T] { left = p.right, right = p.left }; };
finish := fn() io::cli => void { io::putl("end")!; };

pub main := fn() io::cli => nil {
    p := flip(pair[f64] { left = 1/2, right = 3 });
    io::putfl("{} {} {}", p.left, p.right, not p.left); // out: 3.0 0.5 0
    finish(); // out: end
};
