part of a.b;
