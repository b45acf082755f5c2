usages:
  - id: MX
    name: Mexico
    source: Names of Persons (1996), Mexico
    follows: ES
    rules:
      - {id: conjunction-filing, off: true, says: The conjunction y counts in filing.}
