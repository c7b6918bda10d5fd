"""The benchmark: Moss against C and Rust at run time, and against C compilers at build time."""
