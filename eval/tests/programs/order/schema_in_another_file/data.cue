// The order of a schema holds for data in another file, and what only the data has ties by name.

// want whole: {"server": {"name": "s", "host": "h", "port": 1}, "servers": {"main": {"port": 2, "extra": true,
//   "name": "n", "zone": "z"}}}

package p

server: #Server & {port: 1, host: "h"}
servers: main: {port: 2, extra: true, name: "n"}
