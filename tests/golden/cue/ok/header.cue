@if(prod)

// The package.
package app

import "list"
import (
	s "strings"
	"example.com/m/p@v1:name"
)
