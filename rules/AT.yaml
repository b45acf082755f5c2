usages:
  - id: AT
    name: Austria
    source: Names of Persons (1996), Austria
    follows: DE
    words:
      title:
        academic: >-
          DI, DIin, DI.in, Mag.a, Maga., Magistra, MMag.a, MMMag., DDDr., DDipl.-Ing., Ing.in, Bakk., Mag. pharm.,
          Mag. phil., Mag. iur., Mag. art., Mag.phil., Mag.iur., Mag.rer.nat., Mag.rer.soc.oec., Dr. med. univ.,
          Dr.med.univ., Dkfm., FH-Prof., Ass.-Prof., Assoz., Assoz.-Prof., o.Univ.-Prof., ao.Univ.-Prof., Prim.,
          Primar, Primaria, OA
        degree: Bakk. phil., Bakk. techn., MAS, BEd, MEd, EMBA
        office: >-
          Hofrätin, HR, Kommerzialrat, Kommerzialrätin, KommR, Medizinalrat, MedR, Obermedizinalrat, OMR, OStR,
          Ökonomierat, Amtsrat, Sektionschef, Kammersänger, Kammersängerin
