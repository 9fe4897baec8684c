// @dart = 2.19
sealed class A {}
var record = (1, 2);
