// Such fields share a word with the record's refcount, and survive sharing, copying and constants.
use io;

shade = enum { dark, light };
twig = rec { rest plant, marked u8, tone shade, extra u8 };
knot = rec { rings u16, rest plant };
plant = union twig | knot | unit;

sample plant = twig { marked = 255, tone = shade::light, extra = 7, rest = knot { rings = 65535 } };

pub main = fn() unit & io {
    first = twig { marked = 1, tone = shade::dark, extra = 2, rest = sample };
    second = first;
    &second.tone = shade::light;
    &second.marked += 253;
    io::putfl("{} {} {}", first.marked, first.tone, first.extra); // out: 1 dark 2
    io::putfl("{} {} {}", second.marked, second.tone, second.extra); // out: 254 light 2
    io::putfl("{}", second.rest); // out: twig { rest = knot { rings = 65535, rest = _ }, marked = 255, tone = light, extra = 7 }
};
