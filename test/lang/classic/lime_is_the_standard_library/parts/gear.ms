pub teeth := 12;
