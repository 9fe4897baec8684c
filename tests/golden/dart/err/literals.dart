var a = '\x1 \u{110000}';
var b = 0x + 1_;
var c = 'open
;
/* open
