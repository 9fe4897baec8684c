package b

import "example.com/app/a"

a
