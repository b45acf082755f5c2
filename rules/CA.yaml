usages:
  - id: CA-english
    name: "Canada: English"
    source: Names of Persons, Canada (1994)
    follows: GB-english
    weight: 0.75
    words:
      title:
        degree: F.R.C.S.C., C.C.F.P., M.P.P., M.N.A.
    rules:
      - {id: title-before-forename, off: true, says: A titular prefix follows the forenames.}
      - {id: title-before-forename-inverted, off: true, says: A titular prefix follows the forenames.}

  - id: CA-french
    name: "Canada: French"
    source: Names of Persons, Canada (1994)
    follows: FR
    weight: 0.24
    rules:
      - id: capitalised-preposition
        says: De or D' leads the entry when it is written with a capital.
        find: lead=prefix:preposition:!lower{1} more=prefix? family
        change: {lead: as family, more: as family}

  - id: CA-native
    name: "Canada: native languages"
    source: Names of Persons, Canada (1994)
    weight: 0.01
    words:
      title:
        office: Chief, Grand Chief, Elder
      any:
        # The English words that translated names are made of.
        name-word: >-
          Antelope, Arrow, Arrows, Bad, Badger, Bear, Bears, Beaver, Big, Bird, Black, Blanket, Blue, Bow, Brave,
          Buffalo, Bull, Calf, Child, Cloud, Coyote, Crane, Crazy, Crow, Day, Deer, Dog, Duck, Eagle, Elk, Face,
          Fast, Feather, Feathers, Fine, Fire, Flying, Foot, Four, Fox, Good, Grey, Gun, Guns, Hair, Hand, Hawk,
          Head, Heavy, High, Horn, Horse, Horses, Iron, Lance, Lean, Left, Little, Lone, Long, Loud, Low, Man, Many,
          Medicine, Moon, Moose, Morning, Mountain, Night, Old, One, Otter, Owl, Pine, Pipe, Plume, Poor, Rabbit,
          Rain, Raven, Red, Rider, Robe, Rock, Runner, Running, Shield, Shirt, Sitting, Sky, Small, Smoke, Snake,
          Spirit, Spotted, Standing, Star, Striped, Strong, Sun, Sweet, Swift, Tail, Tall, Three, Thunder, Turning,
          Two, Voice, Walking, Wandering, Water, Weasel, White, Wind, Wing, Wolf, Woman, Yellow, Young
    rules:
      - id: compound-given-name
        says: A compound given name is entered in direct order.
        when: name=any:name-word{2,}
        heading: "<name>"
      - id: compound-surname
        says: A compound surname is entered under its first part.
        when: names=given:!name-word surname=any:name-word{2,}
        heading: "<surname>, names"
