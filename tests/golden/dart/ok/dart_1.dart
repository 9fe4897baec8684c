// options: dart-version=1.0
f({a: 1}) {
  var await = o#method, late = o#setter=;
  switch (a) { case 1 + 2: break; }
}
