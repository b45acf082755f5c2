usages:
  - id: BA
    name: Bosnia and Herzegovina
    follows: HR
    source: Names of Persons (1996), Bosnia and Herzegovina
    words:
      family:
        surname-ending: "*ић, *begović, *agić"
        joined-prefix: Hadzi*, Хаџи*, Kara*, Mula*
      title:
        muslim-title: хаџи, хафиз, reis, reisu-l-ulema, muftija
