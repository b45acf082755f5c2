usages:
  - id: PT
    words:
      title:
        courtesy: Ilhéu
    rules:
      - id: surname
        says: Our catalogue enters under the first surname.
        when: given prefix? family more=any?
        heading: "<family more>, given prefix"
  - id: RU
    rules:
      - {id: degrees, says: We keep degrees., off: true}
  - id: PL-local
    name: Our Polish names
    follows: PL
    source: Local practice
    weight: 0.1
    spellings:
      old: {"*ski": "*sky"}
    rules:
      - id: old-spelling
        says: A surname keeps its old spelling.
        find: family:surname-ending
        change: {family: write old}
fallbacks:
  AD: PT
aliases:
  PT: Lusitania
