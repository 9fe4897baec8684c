bool same(a, b) => a === b || a !== b;

void loops(List<int> all) {
  for (int each : all) {}
  for (each : all) {}
}
