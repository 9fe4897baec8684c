package p

#Server: {name: *"s" | string, host: string, port: int}
servers: [string]: {name: string, zone: *"z" | string}
