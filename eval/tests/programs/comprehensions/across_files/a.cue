// A top-level comprehension waits for what those of other files yield.

// want whole: {"port": 443, "settings": {"tls": true}}

package p

port: *80 | int
if settings.tls != _|_ {port: 443}
