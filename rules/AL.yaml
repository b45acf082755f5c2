usages:
  - id: AL
    name: Albania
    source: Common practice, not from IFLA; the page for Albania is missing from the scan of Names of Persons
    traits: {culture: general}
    words:
      family:
        surname-ending: "*aj, *llari, *iu, *xhi, *shi, *qi"
      title:
        courtesy: zoti, zonja, zonjusha, Znj.
        academic: Prof. as., Prof. asoc., akad., akademik
        clergy: Dom, Imzot, Atë
    rules:
      - id: degrees
        says: Degrees, ranks, offices and forms of address are left out.
        find: title:!nobility|royalty|saint|knight|clergy
        change: {title: drop}
      - id: surname
        says: A name is entered under its surname, by common practice and not by IFLA's entry.
        when: before=any:!family? family more=family|prefix|conjunction|particle|place? after=any?
        heading: "<family more>, before after"
