# The second service has a mistake, for `tercet vet` to find.
replicas: 3
---
replicas: 0
