// options: shorthand=false
import ./a;
