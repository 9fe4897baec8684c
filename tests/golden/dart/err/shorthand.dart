import ./foo/2.2e+1;
import a:b:c;
import ./a /b;
import ./a--b;
import ./a$b;
import ./a.dart;
part a:b;
