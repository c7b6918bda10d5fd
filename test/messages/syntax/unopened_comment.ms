pub one = 1 u8; --#
