usages:
  - id: PE
    name: Peru
    source: Names of Persons (1996), Peru
    follows: ES
    words:
      title:
        royalty: Inca
        office: Pres., Virrey
        clergy: Ob., Arzob., card.
        religious-order: S.J., S. J., O.P., O. P., O.F.M., O. F. M., O.S.A., O.S.B., O.C.D., S.D.B., O. de M., C.M.F.
    rules:
      - {id: conjunction-filing, off: true, says: The conjunction y counts in filing.}
      - id: religious-order
        says: The initials of a religious order are kept after the name.
        style: ifla
        find: title:religious-order
        change: {title: keep}
      - id: professional-titles
        says: Academic titles and ranks are left out, but a title of office follows the name.
        find: title:academic|rank
        change: {title: drop}
