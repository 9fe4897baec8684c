#!/usr/bin/env dart
class $a_1 on await 0 0xFF_FF 1_000.5e-3 .5 1.e 1..a
a >>>= b >> c ??= d ?.. e ...? f ~/= g => #h @i
/* a /* nested */ comment */ /// doc
/** doc */ // line
