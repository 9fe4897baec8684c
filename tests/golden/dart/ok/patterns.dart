var result = switch (x) {
  1 || >= 2 && < 9 => a,
  (final int n?) when n > 0 => b,
  [_, var y as T, ...var rest] => c,
  {'key': Color.red!} => d,
  (1, name: const (1 + 2)) => e,
  Point<int>(x: -1, :var y) => f,
};
