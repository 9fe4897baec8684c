package schema

#Service: replicas: int & >0
