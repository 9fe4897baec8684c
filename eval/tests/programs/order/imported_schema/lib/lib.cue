package lib

#S: {z: *0 | int, a: int, inner: {z: int, a: int}}
