/// A shape.
@immutable
abstract base class A<T extends B<T>> extends B<T> with M implements I, J {
  static const a = 1, b = 2;
  late final int? c;
  const A.named(this.c, {required super.key}) : assert(c > 0), d = 1, super.named();
  A.other() : this.named(1);
  factory A.f() = p.B<int>.named;
  int get length => 0;
  set length(covariant int value) {}
  bool operator []=(int i, T value);
  Stream<int> count<R>([int from = 0]) async* {}
}
class C = B with M;
mixin M on A {}
extension E<T> on List<T> {}
extension type const Id._(int value) implements Object {}
enum Size { small, large<int>.of(2); const Size.of(int n); }
typedef Map2<K> = Map<K, List<K>>;
typedef void Visit(int node);
class Native native 'Native' {}
