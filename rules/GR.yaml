usages:
  - id: GR
    name: Greece
    source: Names of Persons (1996), Greece
    other_order_by_script: {greek: 0.45}
    traits: {father: name, culture: greek}
    words:
      family:
        surname-ending: >-
          *πουλος, *ακης, *ιδης, *αδης, *ατος, *ελλης, *ωτης, *εας, *ογλου, *poulos, *akis, *akes, *idis,
          *ides, *adis, *ades, *atos, *ellis, *otis, *oglou
        feminine-surname: >-
          *πουλου, *ακη, *ιδου, *ιδη, *αδου, *ατου, *poulou, *aki, *ake, *idou, *idi, *adou, *atou
        joined-prefix: >-
          Παπα*, Χατζη*, Καρα*, Κοντο*, Μαστρο*, Δελη*, Papa*, Hatz*, Chatz*, Hadji*, Kara*, Konto*, Mastro*,
          Deli*
      prefix:
        surname-prefix: Χατζη, Παπα, Καρα, Hatzē, Hatzi, Chatzi, Hadji, Papa, Kara
      any:
        genitive: "*ου, *ou"
        # Men's forenames in the genitive that are no woman's nominative.
        mans-genitive: >-
          Γιάννη, Ιωάννη, Κώστα, Δημήτρη, Ανδρέα, Οδυσσέα, Μανόλη, Μανώλη, Μιχάλη, Βασίλη, Θανάση, Παναγιώτη,
          Ηλία, Κωστή, Αντώνη, Λευτέρη, Γρηγόρη, Βαγγέλη, Θωμά, Λουκά, Στρατή, Τάκη, Μίκη, Άρη, Σωτήρη,
          Λεωνίδα, Αριστοτέλη, Περικλή
      title:
        courtesy: κύριος, κυρία, δεσποινίς, κος, κα, kyrios, kyria
        academic: Δρ., καθ., καθηγητής, καθηγήτρια
        saint: Άγιος, Αγία, Όσιος, Οσία, Agios, Agia, Hagios, Hagia
        royalty: βασιλιάς, βασιλεύς, βασίλισσα, πρίγκιπας, πριγκίπισσα
        clergy: >-
          πατριάρχης, αρχιεπίσκοπος, μητροπολίτης, επίσκοπος, αρχιμανδρίτης, πατήρ, Metropolitan,
          Archimandrite, Patriarch
    spellings:
      nominative-forename: {
        Γεωργίου: Γεώργιος, Δημητρίου: Δημήτριος, Νικολάου: Νικόλαος, Αλεξάνδρου: Αλέξανδρος,
        Αθανασίου: Αθανάσιος, Βασιλείου: Βασίλειος, Αντωνίου: Αντώνιος, Διονυσίου: Διονύσιος,
        Θεοδώρου: Θεόδωρος, Αγγέλου: Άγγελος, Ιωάννου: Ιωάννης, Iōannou: Iōannēs, "*ου": "*ος", "*ού": "*ός",
        "*η": "*ης", "*ή": "*ής", "*α": "*ας", "*ά": "*άς", "*ou": "*os"
      }
      nominative-surname: {
        "*οπούλου": "*όπουλος", "*ίου": "*ίου", "*άου": "*άου", "*άννου": "*άννου", "*γλου": "*γλου",
        "*ου": "*ος", "*ού": "*ός", "*η": "*ης", "*ή": "*ής", "*α": "*ας", "*ά": "*άς", "*iou": "*iou",
        "*aou": "*aou", "*annou": "*annou", "*glou": "*glou", "*ou": "*os", "*ē": "*ēs", "*i": "*is",
        "*a": "*as"
      }
    rules:
      - include: without-degrees
      - id: mans-genitive
        says: A man's name in the genitive is put into the nominative, but a surname of patronymic form stays.
        when: forename=given:genitive|mans-genitive{1} middle=given|father? family{1}
        alternatives: ["<family|nominative-surname>, forename|nominative-forename middle"]
        share: 0.8
        warning: The name looks inflected, as on a title page; a heading takes the nominative
