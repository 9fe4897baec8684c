// @dart=3.12
// dart format width=40
var total = firstQuantity + secondQuantity * thirdQuantity - fourthQuantity;
var label = isShort ? 'a short label' : 'a label that is a good deal longer';
var rank = a ? 1 : b ? 2 : 3;
var items = [firstItem, secondItem, thirdItem, fourthItem];
var grid = [[1], [2]];
var cart = shop.customers.first.orders.where(isOpen).map(total).toList();
var deep = shop.customers.first.address.street.number.suffix;
var time = Duration.parse(theTextOfTheDuration, theLocale).inSeconds;
var made = List<int>.filled(theLengthOfTheList, 0).reversed.toList();
var one = wrap(theOnlyArgument).first().second().third();
var line = Buffer()..add(a)..add(b);
var single = Buffer()..addAll(firstArgument, secondArgument);
var text = 'the first half, ' 'and the second';
var held = 'never ${split(inside, an, interpolation, however, long)}';
var cast = loadTheValue(firstArgument, secondArgument) as Value;
var cell = table[rowOfTheCell + offsetOfTheRow + anotherOffset]!.value;
var sign = - -a + -(-b) - - --c;
var poem = '''
  kept
    as it is''';
var view = Padding(padding: all, child: Text(a, style: b));
var calm = Padding(padding: 1, child: Text(a, size: -2));
var menu = Column(children: [Text(a, style: b), gap]);
var pair = (1,), named = (a: 1,), wide = (firstField, secondField, thirdField);
var kind = switch (shape) { Circle(radius: > 0 && < 9) when isRound => 1, Square() || Rectangle() || Rhombus() || Kite() => [firstSide, secondSide, thirdSide], _ => throw StateError('no such shape') };
var mixed = [if (a) b else c, if (isLongCondition) ...[firstElement, secondElement] else ...[d], for (var e in f) if (e) g];
adder(a) => (b) => (c) => a + b + c;
area() => widthOfTheShape * heightOfTheShape * scale;
made2() => Shape(firstArgument, secondArgument);
void main() {
  test('a description ' 'in two parts', () { run(); });
  items.where(isOpen).forEach((item) { print(item); });
  addAll(first, [firstElement, secondElement, thirdElement]);
  both(() { a(); }, () { b(); });
  (firstVariable, secondVariable, thirdVariable) = triple;
  print('a string that is too long for any line at all');
}
