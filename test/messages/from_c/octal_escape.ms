pub reset = "\033[0m";
