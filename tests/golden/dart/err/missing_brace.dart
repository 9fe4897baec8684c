class A {
  void f() {
    if (a) {
      g();
  }

  void kept() {}
}
