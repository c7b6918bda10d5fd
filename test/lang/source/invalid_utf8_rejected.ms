text = "café"; // error: encoding: invalid UTF-8: the byte 0xE9 looks like Latin-1, Windows-1252 or another code page

pub main = fn() unit { };
