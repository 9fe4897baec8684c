package a

import "example.com/app/b"

b._hidden
