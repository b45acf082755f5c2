usages:
  - id: FI-finnish
    name: "Finland: Finnish"
    source: Names of Persons (1996), Finland
    weight: 0.92
    traits: {culture: finnic}
    include: germanic-prefixes
    words:
      father:
        patronymic: "*npoika, *ntytär"
      family:
        finnish-surname: "*nen, *niemi, *mäki, *järvi, *koski, *lahti, *saari, *vaara, *harju, *kangas"
      title:
        nobility: kreivi, kreivitär, vapaaherra, vapaaherratar, paroni, ruhtinas, herttua
        saint: Pyhä
        courtesy: herra, rouva, neiti
        academic: professori, tohtori, tri, dosentti, maisteri
        clergy: piispa, arkkipiispa, pastori, rovasti
    rules:
      - {id: prefix, off: true, says: A prefix follows the forenames.}
      - include: nordic-prefixes-under-rda

  - id: FI-saami
    name: "Finland: Saami"
    source: Names of Persons (1996), Finland
    weight: 0.01
    traits: {culture: finnic}

  - id: FI-swedish
    name: "Finland: Swedish"
    source: Names of Persons (1996), Finland
    follows: SE-swedish
    weight: 0.07
