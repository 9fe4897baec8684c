// The licence.


// The package.
@experiment(try)
package   shop
@tag( kept  as is )
import "list"
import   s   "strings" // Trailing.
import (
      "math"

  // Above.
   j "encoding/json"   // Beside.
  "time"//Close.
  // Last.
)
import ( "path" )
import ( // Carried.
"net"
)
import ()
a: 1
