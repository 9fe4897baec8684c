@if(us-east)
@extern(embed)

package main

mark:     *1
size:     1.3Ki
huge:     1e99999999999999999999
sum:      int + 1
lower:    strings.ToLower("A")
region?:  string @tag(region)
contents: _      @embed(file=scopes.cue)
