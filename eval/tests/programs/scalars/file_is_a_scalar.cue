// A file's value need not be a struct.

// want whole: "hello world"

#name: "world"
"hello \(#name)"
