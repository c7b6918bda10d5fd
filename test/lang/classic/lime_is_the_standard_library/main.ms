// `lime.io` passes over the io.ms beside this file.
io := use lime.io;
mine := use io;
deep := use parts.gear;

pub main := fn() io::cli => nil {
    io::putfl("{} {}", mine::name, deep::teeth); // out: mine 12
};
