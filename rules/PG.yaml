usages:
  - id: PG
    name: Papua New Guinea
    source: Names of Persons (1996), Papua New Guinea
    follows: GB-english
    traits: {culture: oceanic}
    words:
      title:
        office: Grand Chief, Chief
