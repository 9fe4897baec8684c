void Function<T>(T, {int? b})? a;
(int, {String name}) b;
List<List<List<p.C>>>? c;
void f(int g(String s)?, [(int,)? r]) {}
