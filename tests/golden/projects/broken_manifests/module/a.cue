import "example.com/dep"

dep
