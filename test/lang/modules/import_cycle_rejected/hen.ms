use egg;


