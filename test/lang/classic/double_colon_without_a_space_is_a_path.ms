io := use lime.io;

side :: enum { port, starboard };

pub main := fn() io::cli => nil {
    local :: rec { heading: side };
    io::putfl("{}", local { heading = side::starboard }); // out: local { heading = starboard }
};
