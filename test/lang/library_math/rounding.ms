// flags: --overflow=panic
use io;
use math;

show = fn[T](x T) unit & io {
    io::putfl("{}", [math::floor(x), math::ceil(x), math::trunc(x), math::round(x), math::round_even(x)]);
};

pub main = fn() unit & io {
    show(5:2 f64); // out: [2.0, 3.0, 2.0, 3.0, 2.0]
    show(-7:2 f32); // out: [-4.0, -3.0, -3.0, -4.0, -4.0]
    show(-1:4 f64); // out: [-1.0, -0.0, -0.0, -0.0, -0.0]
    show(1:2 - math::epsilon / 4); // out: [0.0, 1.0, 0.0, 0.0, 0.0]
    show(-math::infinity); // out: [-inf, -inf, -inf, -inf, -inf]
    show(math::nan); // out: [nan, nan, nan, nan, nan]
    show(-5:2); // out: [-3, -2, -2, -3, -2]
    show(7:2); // out: [3, 4, 3, 4, 4]
    show(5:3); // out: [1, 2, 1, 2, 2]
    show(math::i8_min); // out: [-128, -128, -128, -128, -128]
    show(math::u8_max); // out: [255, 255, 255, 255, 255]
};
