pub main = fn() unit { };
#-- outer #-- inner --# // error: comment
