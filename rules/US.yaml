usages:
  - id: US
    name: United States
    source: Names of Persons (1996), United States
    follows: GB-english
    words:
      title:
        rank: >-
          Lt. Col., Lt. Gen., Lt. Cmdr., Master Sergeant, Petty Officer, Specialist, Pfc., SSgt., MSgt., Ret., USN,
          USAF, USMC, USCG
        office: Assemblyman, Assemblywoman, Councilman, Councilwoman, Lt. Gov., Attorney General, Pres., Coach
      family:
        joining-word: Mac, Mc, St., Ste., San, Santa
    rules:
      - id: two-surnames
        says: A married woman who uses two surnames is entered under the last.
        when: given first=family:!common-prefix|joining-word{1} last=family{1}
        alternatives: ["<last>, given first"]
        share: 0.1
