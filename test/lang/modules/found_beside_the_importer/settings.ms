pub place = "outer";
