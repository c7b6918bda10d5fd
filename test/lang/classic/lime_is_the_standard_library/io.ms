pub name := "mine";
