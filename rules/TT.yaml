usages:
  - id: TT
    name: Trinidad and Tobago
    source: Names of Persons (1996), Trinidad and Tobago
    follows: GB-english
