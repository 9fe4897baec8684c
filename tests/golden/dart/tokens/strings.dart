'a\'b' r'$a\' '''two
lines''' "a $b$c ${d + '${{e}}'} f" 'open
