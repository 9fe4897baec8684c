// A struct that names what an imported package lacks has no field to select, though it has not been checked yet.

// want whole: incomplete

package p

import "example.test/m/lib"

x: #Pods.items
#Pods: lib.#Typo & {items: [1]}
