usages:
  - id: AR
    name: Argentina
    source: Names of Persons (1996), Argentina
    follows: ES
    words:
      any:
        feminine-forename: >-
          *a, *ine, *ette, *beth, Abigail, Amparo, Ángeles, Araceli, Beatriz, Belén, Carmen, Caridad, Celeste,
          Clotilde, Concepción, Consuelo, Dolores, Doris, Edith, Ester, Esther, Ethel, Gladys, Guadalupe, Haydée,
          Inés, Ingrid, Irene, Iris, Isabel, Ivonne, Judith, Leonor, Lilian, Lourdes, Luz, Mabel, Maribel,
          Marisol, Matilde, Mercedes, Milagros, Miriam, Myriam, Nelly, Nieves, Noemí, Pilar, Raquel, Remedios,
          Renée, Rocío, Rosario, Ruth, Soledad, Zunilde
      prefix:
        married: de, vda. de, viuda de
    rules:
      - id: married-woman
        says: A married woman is entered under her husband's surname, which follows her own and de.
        style: ifla
        when: first=given:feminine-forename{1} names=given|prefix? own=family link=prefix:married:!compound-surname husband=family
        heading: "<husband>, first names own link"
      - id: own-surname
        says: A woman who is known by her own surname, or whose surname only looks like a married name, is entered under its first part.
        style: ifla
        when: first=given:feminine-forename{1} names=given|prefix? own=family link=prefix:married:!compound-surname husband=family
        alternatives: ["<own link husband>, first names"]
        share: 0.25
