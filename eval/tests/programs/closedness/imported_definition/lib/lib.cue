package lib

#A: {a?: int}
plain: {a?: int}
