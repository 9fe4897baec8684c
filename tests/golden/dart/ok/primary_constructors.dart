class Point(final int x, var int y) {
  this : assert(x >= 0) {}
  new origin() : this(0, 0);
}
class Empty;
