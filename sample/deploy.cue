package shop

import "example.com/shop/schema"

web: schema.#Service & {replicas: 2}
