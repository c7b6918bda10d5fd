// The use shares the line, since the error may be placed at either.
pub main = fn() unit {
    label = "tag"; // warning: unused-name: `label` is never read
    tagged = fn[T](x T) (str, T) { (label, x) }; _ = tagged(1 u8); // error: unknown-name: unknown name `label`
};
