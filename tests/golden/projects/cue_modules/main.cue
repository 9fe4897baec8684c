package main

import (
	"list"
	"example.com/app/lib"
	"example.com/app/lib:other"
	"example.com/cached@v1"
	"example.com/absent"
	"k8s.io/api"
)

all: [list, lib, other, cached, absent.anything, api]
