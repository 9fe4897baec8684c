// An imported struct that only waits for a value, or names an optional field, gives its fields until it is checked.

// want whole: {"x": [1], "y": 1}

package p

import "example.test/m/lib"

x: #Pods.items
#Pods: lib.#Pod.spec & {items: [1]}
y: #Gated.size
#Gated: lib.#Gated & {size: 1}
