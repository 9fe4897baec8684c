@if(prod)

package lib
