use io;

/* outer /* inner */ still outer */
#-- outer #-- inner --# still outer --#
## to the end of the line

/// Documents `one`.
one = 1 i64;

pub main = fn() unit & io {
    io::putfl("{}", one /* mid */ + #-- mid --# one); // out: 2
};
