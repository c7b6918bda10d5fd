pub measure = len;
