pub folder = "C:\work";
