pub place = "inner";
