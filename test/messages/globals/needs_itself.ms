pub total = total + 1;
