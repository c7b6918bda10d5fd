use hen; // error: import-cycle: these imports form a cycle: hen -> egg -> hen


