moss check absent.ms
