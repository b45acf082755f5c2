usages:
  - id: KH
    name: Cambodia
    source: Names of Persons (1996), Cambodia
    other_order: 0.2
    traits: {order: family-first, culture: khmer}
    words:
      title:
        royalty: >-
          Preah Bat, Preah Bat Samdech Preah, Preah Karuna, Preah Ang Mchas, Neak Ang Mchas, Samdech Krom Preah,
          ព្រះបាទ
        honour: >-
          Samdech, Samdach, Samdech Preah, Oknha, Neak Oknha, Okna, Ek Udom, Aek Oudom, Lok Chumteav, Chumteav,
          H.E., សម្ដេច, សម្តេច, ឧកញ៉ា, ឯកឧត្តម, លោកជំទាវ
        religious: Preah, Preah Maha, Venerable, Ven., Bhikkhu, Achar, ភិក្ខុ
        courtesy: Lok, Lok Srey, Neak Srey, Kanha, លោក, លោកស្រី, អ្នកស្រី, កញ្ញា
        academic: Bandit, បណ្ឌិត
    rules:
      - id: titles
        says: Royal, noble and religious titles are left out.
        find: title:royalty|nobility|honour|religious
        change: {title: drop}
      - include: surname-without-comma
