pub colour = enum {};
