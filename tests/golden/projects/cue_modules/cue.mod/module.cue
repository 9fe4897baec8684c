module: "example.com/app@v0"
language: version: "v0.12.0"
deps: {
	"example.com/cached@v1": v: "v1.2.0"
	"example.com/absent@v0": v: "v0.1.0"
}
