pub main = fn() unit { };
#-- outer #-- inner --# // error: unclosed-comment: this comment is never closed
