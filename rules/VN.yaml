usages:
  - id: VN
    name: Vietnam
    source: Names of Persons (1996), Vietnam
    other_order: 0.2
    traits: {order: family-first, culture: vietnamese}
    words:
      family:
        vietnamese-surname: >-
          Nguyễn, Trần, Lê, Phạm, Hoàng, Huỳnh, Phan, Vũ, Võ, Đặng, Bùi, Đỗ, Hồ, Ngô, Dương, Lý, Đinh, Đào, Đoàn,
          Trịnh, Trương, Lâm, Mai, Lương, Lưu, Hà, Cao, Tạ, Phùng, Tô, Vương, Thái, Chu, Châu, Quách, Tăng, Triệu,
          Tống, Kiều, Lại, Đàm, Nghiêm, Lã, Lữ, La, Mạc, Thân, Doãn, Diệp, Khuất, Khổng, Ninh, Nông, Từ, Văn, Tôn,
          Giang, Hứa, Thạch, Uông, Vi, Cù, Bạch, Ông, Lục, Âu, Tiêu
        compound-surname: Tôn Thất, Tôn Nữ, Âu Dương, Hoàng Phủ
      given:
        intercalary: Văn, Thị
        middle-name: >-
          Đình, Đắc, Đức, Hữu, Công, Quốc, Quang, Xuân, Ngọc, Minh, Thanh, Bá, Duy, Gia, Huy, Khắc, Thế, Trọng,
          Tấn, Viết, Thúc, Kim, Thu, Hồng
        western: >-
          Albert, Alexandre, André, Andrew, Anna, Anne, Anthony, Antoine, Bernard, Brian, Catherine, Charles,
          Christine, Claude, Daniel, David, Dominique, Emily, Eric, François, Georges, Hélène, Henri, Henry,
          Jacqueline, Jacques, James, Jason, Jean, Jean-Baptiste, Jennifer, Jenny, John, Joseph, Julie, Kevin,
          Linda, Lisa, Louis, Maria, Marie, Marcel, Mary, Maurice, Michael, Michel, Michelle, Monique, Nicolas,
          Paul, Paulus, Peter, Petrus, Philippe, Pierre, René, Richard, Robert, Steven, Thérèse, Thomas, Tony,
          Victor, Vincent, William
      title:
        royalty: vua, hoàng đế, hoàng hậu, thái hậu, thái tử, hoàng tử, công chúa, chúa
        nobility: hầu, quận công, quốc công, công tước, hầu tước, bá tước
        religious: Thích, Thích Nữ, Đại Đức, Thượng Tọa, Hòa Thượng, Ni Sư, Sư Cô, Thiền Sư
        courtesy: ông, bà, cô
        academic: GS., PGS., TS., ThS., BS., TSKH., GS.TS., PGS.TS., Giáo sư, Tiến sĩ, Bác sĩ
    rules:
      - id: religious-title
        says: A religious title is kept.
        style: rda
        first: true
        find: title:religious
        change: {title: keep}
      - id: titled-name
        says: The whole of a royal or religious name is the entry element.
        find: title:royalty|religious name=family|given
        change: {name: as epithet}
      - id: posthumous-name
        says: The same holds where the title follows the name.
        find: ^ name=family|given title:royalty|religious
        change: {name: as epithet}
      - id: noble
        says: A noble is entered under the given name, without the title.
        style: ifla
        when: fief=epithet|place title:nobility family middle=given? last=given{1}
        heading: "<last> (family middle)"
        drops: fief, title
      - id: noble
        says: A noble is entered under the family name, with the title last.
        style: rda
        when: fief=epithet|place title:nobility family given
        heading: "<family>, given, fief title"
      - id: last-word
        says: A name is entered under its last word, with the other words in parentheses.
        style: ifla
        when: before=given? family middle=given|family? last=given:!initial{1}
        heading: "<last> (before family middle)"
      - id: western-name
        says: A family name after a Western given name alone is the last word, and so the entry element.
        style: ifla
        when: given:western family
        heading: "<family> (given)"
      - id: given-first
        says: A name in Western order with Văn or Thị after the given name is entered under that given name.
        style: ifla
        when: western=given:western? name=given:!intercalary{1} middle=given:intercalary{1} more=given? family
        heading: "<name> (western family middle more)"
      - id: family-last
        says: Any other name in Western order is entered under the last word of the given name.
        style: ifla
        when: western=given:western? middle=given? last=given:!initial{1} initials=given:initial? family
        heading: "<last> (western family middle initials)"
      - id: no-family-name
        says: A name without a family name is entered under its last word too.
        style: ifla
        when: before=given last=given{1}
        heading: "<last> (before)"
      - id: pseudonym
        says: A pseudonym with a meaning of its own, and a royal or religious name, is entered in direct order.
        when: epithet
        heading: "<epithet>"
      - id: may-be-pseudonym
        says: A name without a family name may be a pseudonym or a dynastic name.
        style: ifla
        when: given:!western{2,}
        alternatives: ["<given>"]
        share: 0.4
      - id: known-by-title
        says: A noble who is best known by the title is entered under it.
        when: fief=epithet|place title:nobility name=family|given
        alternatives: ["<fief title>"]
        drops: name
      - id: see-title
        says: A noble's title is referred to, in direct order.
        when: fief=epithet|place title:nobility name=family|given
        references: ["<fief title>"]
      - id: see-family
        says: The family name, under which Western libraries enter the name, is referred to.
        style: ifla
        when: family given:!comma
        references: ["<family> given"]
