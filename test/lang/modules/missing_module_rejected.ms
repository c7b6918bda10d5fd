use nowhere; // error: nowhere



pub main = fn() unit { };
