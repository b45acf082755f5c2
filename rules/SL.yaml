usages:
  - id: SL
    name: Sierra Leone
    source: Names of Persons (1996), Sierra Leone
    follows: GB-english
    traits: {culture: west-african}
    words:
      title:
        office: Paramount Chief, Chief
