use io;

inner = rec { n u8 = 9 };
outer = rec { f f32, l []str, a [2]inner, t (i8, str), u str | unit, e unit };

pub main = fn() unit & io {
    o = outer {};
    io::putfl("{} {} {} {} {} {}", o.f, o.l, o.a, o.t, o.u, o.e);
    // out: 0.0 [] [inner { n = 9 }, inner { n = 9 }] (0, "") _ _
};
