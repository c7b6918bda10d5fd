pub euler f64 = 2.7182818;
