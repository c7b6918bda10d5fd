pub town := fn() { _t := { name := "Oulu", people := 200 }; };
