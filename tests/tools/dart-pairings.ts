// Dart texts that pair each operator, suffix and operand with each other and with each context.
// A parser decides by the tokens nearby, so it is a pairing that shows a fault in it.

const words = (text: string): string[] => text.trim().split(/\s{2,}|\n\s*/);

/** What can follow an expression and go on with it. `•` is a further operand. */
const INFIXES = words(`
  = •  += •  ??= •  >>= •  >>>= •  ? • : •  ?? •  || •  && •  == •  != •  < •  > •  <= •  >= •
  | •  ^ •  & •  << •  >> •  >>> •  + •  - •  * •  ~/ •
  is T  is! T  as T  is T?  as T?  as T<U>  is T<U>?  as p.T  as (T, U)  is T Function()  as Function
  ..m  ..m()  ?..m()  ..m = •  ..[•]  ..m += •  ..m!  ..m<T>()  ..m?.n  ..m?[•]  ..m++
`);

const SUFFIXES = words(`
  .m  ?.m  .new  !  ++  --  ()  (•)  [•]  ?[•]  <T>  <T>()  <T, U>(•)  <T<U>>  <T>.m  <T>.m()
`);

const PREFIXES = words("-•  !•  ~•  ++•  --•  await •  throw •  const •  () => •  (p) async => •  <T>() => •");

const OPERANDS = words(`
  a  1  'a'  '$a'  #a  null  this  super  super.m  super[a]  (a)  (a, b)  ()  (n: a)  [a]  []  {}  {a}
  {a: b}  <T>[]  <T, U>{}  const []  const A()  const A.b()  new A()  A<T>()  A<T>.b()  .a  .a()
  const .a()  () {}  (p) {}  () => a  () async {}  <T>() {}  switch (a) { _ => b }  throw a  await a
  on  as  get  when  await  yield  async  Function  dynamic  late  of  show
`);

const CONTEXTS = words(`
  var x = •;
  f() async => •;
  f() async { •; }
  f() { •; }
  f() { return •; }
  f() sync* { yield •; }
  f() { if (•) {} }
  f() { for (•; •; •) {} }
  f() { for (var x in •) {} }
  f() { for (var x = •; ; ) {} }
  f() { assert(•, •); }
  f() { switch (x) { case _ when •: } }
  f() { switch (x) { case •: } }
  f() { if (• case _) {} }
  f() { if (x case == •) {} }
  f() { if (x case {•: _}) {} }
  f() { if (x case const (•)) {} }
  f() { var (y, z) = •; }
  f() { (y, z) = •; }
  f() { x..y = •; }
  f() { x = •; }
  f([x = •]) {}
  class A { A() : x = •; }
  class A { A() : x = • {} }
  class A { A() : x = •, y = z; }
  var x = f(•, •);
  var x = f(n: •);
  var x = [•, •];
  var x = [...•];
  var x = [?•];
  var x = [if (c) • else •];
  var x = {•: •};
  var x = {?•: ?•};
  var x = {•};
  var x = (•, •);
  var x = y[•];
  var x = '\${•}';
  var x = c ? • : y;
  var x = c ? y : •;
  var x = switch (y) { _ => •, _ => • };
  var x = switch (y) { _ when • => z };
  var x = throw •;
`);

const PATTERNS = words(`
  _  a  a.b  .a  .a()  .new  1  -1  -a  'a'  #a  null  const A()  const []  const (a)  const ()  const .a()
  var a  final a  T a  T? a  final T a  T<U> a  (T, U) a  T Function() a  void a  T _  == a  < 1  >= a + b
  [a]  [...]  [...a]  <T>[]  {}  {1: a}  {...}  ()  (a)  (a,)  (n: a)  (:a)  (:var a)  A()  A<T>()  p.A(:a)
  when  as  var when  T when  T as  on  await  a.when  when()  when.a  a<T>  this  super  new A()
`);

const PATTERN_SUFFIXES = ["", ...words("?  !  as T  as T?  || b  && b  ?!  as T as U  ? as T  when b")];

const PATTERN_CONTEXTS = words(`
  f() { switch (x) { case •: } }
  f() { if (x case •) {} }
  f() { if (x case [•, •]) {} }
  f() { if (x case A(n: •)) {} }
  f() { var [•] = x; }
  f() { [•] = x; }
  f() { for (final (•) in x) {} }
  var x = switch (y) { • => 1 };
`);

const MODIFIERS = ["", ...words(`
  abstract  external  static  covariant  late  final  const  var  static final  static const
  late final  abstract final  external static  factory  const factory  external factory
`)];

const MEMBERS = words(`
  x;  T x;  T x = 1;  m();  T m();  m() {}  m() => 1;  m() async {}  get g;  get g => 1;  set s(v);
  set s(v) {}  operator +(v);  operator +(v) => 1;  A();  A() {}  A.n();  A() = B;  A() : this.n();
`);

const MEMBER_CONTEXTS = words(`
  •
  class A { • }
  abstract class A { • }
  mixin A { • }
  extension A on B { • }
  extension type A(B b) { • }
  enum A { a; • }
  f() { • }
`);

const fill = (template: string, text: string): string => template.replaceAll("•", () => text);

function* pairs<A, B>(firsts: Iterable<A>, seconds: B[]): Generator<[A, B]> {
  for (const first of firsts) for (const second of seconds) yield [first, second];
}

/** Every text, in a fixed order. */
export function* pairings(): Generator<string> {
  const tails = [...INFIXES.map((infix) => ` ${infix}`), ...SUFFIXES];
  const statement = (expression: string): string => `f() async { x = ${expression}; }`;
  const twoTails = [...pairs(tails, tails)].map(([a, b]) => `a${fill(a, "b")}${fill(b, "c")}`);
  const oneOperator = [
    ...OPERANDS,
    ...tails.map((tail) => `a${fill(tail, "b")}`),
    ...[...pairs(PREFIXES, tails)].map(([prefix, tail]) => fill(prefix, `a${fill(tail, "b")}`)),
  ];

  for (const [context, expression] of pairs(CONTEXTS, [...oneOperator, ...twoTails])) {
    yield fill(context, expression);
  }
  for (const [operand, tail] of pairs(OPERANDS, tails)) {
    yield statement(operand + fill(tail, "b"));
    yield `f() async { ${operand}${fill(tail, "b")}; }`;
  }
  for (const [tail, inner] of pairs(tails.filter((tail) => tail.includes("•")), oneOperator)) {
    yield statement(`z${fill(tail, inner)}`);
  }
  for (const [prefix, inner] of pairs(PREFIXES, oneOperator)) yield statement(fill(prefix, inner));
  for (const [context, [pattern, suffix]] of pairs(PATTERN_CONTEXTS, [...pairs(PATTERNS, PATTERN_SUFFIXES)])) {
    yield fill(context, `${pattern} ${suffix}`.trim());
  }
  for (const [context, [modifier, member]] of pairs(MEMBER_CONTEXTS, [...pairs(MODIFIERS, MEMBERS)])) {
    yield fill(context, `${modifier} ${member}`.trim());
  }
}

/** `count` expressions of up to four levels, each in a context. The same ones on every run. */
export function* nestings(count: number): Generator<string> {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48271) % 0x7fffffff) % limit;
  const pick = (options: string[]): string => options[below(options.length)];
  const expression = (depth: number): string => {
    if (depth === 0 || below(5) === 0) return below(2) === 0 ? "a" : pick(OPERANDS);
    const templates = [
      `• ${pick(INFIXES)}`,
      `• ${pick(["? • : •", "?[•]", "as T?", "< •", "> •"])}`,
      `•${pick(SUFFIXES)}`,
      pick([...PREFIXES, "(•)", "[•]", "{•: •}", "f(•, •)"]),
    ];
    return pick(templates).replaceAll("•", () => expression(depth - 1));
  };
  for (let made = 0; made < count; made++) {
    yield pick(CONTEXTS).replaceAll("•", () => expression(1 + below(3)));
  }
}
