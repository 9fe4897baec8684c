package p

settings: {}
if true {settings: tls: true}
