import 'a.dart'
class A {
  int a = ;
  void f() {
    g(1 2);
    h(a, b;
    return 1
  }
  int kept = 0;
}
