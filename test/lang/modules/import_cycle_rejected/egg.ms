use hen; // error: hen


