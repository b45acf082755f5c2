usages:
  - id: KE-bantu
    name: "Kenya: Bantu group"
    source: Names of Persons (1996), Kenya
    weight: 0.62
    traits: {culture: east-african}
    words:
      given:
        foreign-forename: >-
          Aaron, Abel, Abraham, Adam, Agnes, Albert, Alex, Alexander, Alfred, Alice, Allan, Amos, Andrew,
          Angela, Ann, Anna, Anne, Anthony, Arthur, Augustine, Austin, Barnabas, Beatrice, Ben, Benedict,
          Benjamin, Benson, Bernard, Betty, Boniface, Brenda, Brian, Caleb, Caroline, Catherine, Cecilia,
          Charity, Charles, Christine, Christopher, Clara, Clement, Collins, Cornelius, Cosmas, Cynthia, Cyrus,
          Daniel, David, Davis, Deborah, Dennis, Dickson, Dominic, Donald, Dorcas, Doris, Dorothy, Douglas,
          Duncan, Edith, Edward, Edwin, Elias, Elijah, Elisha, Elizabeth, Ellen, Emily, Emmanuel, Enoch,
          Ephraim, Eric, Ernest, Esther, Eunice, Evans, Evelyn, Ezekiel, Ezra, Faith, Felix, Flora, Florence,
          Francis, Frank, Fred, Frederick, Fredrick, Gabriel, Geoffrey, George, Gerald, Gertrude, Gideon,
          Gilbert, Gladys, Gloria, Godfrey, Grace, Gregory, Hannah, Harold, Harrison, Harry, Helen, Hellen,
          Henry, Herbert, Hezekiah, Hilda, Hosea, Humphrey, Ian, Irene, Isaac, Isaiah, Jack, Jackson, Jacob,
          Jacqueline, James, Jane, Janet, Jared, Jennifer, Jeremiah, Joan, Job, Joel, John, Johnson, Jonah,
          Jonathan, Joseph, Josephine, Joshua, Josiah, Joyce, Judith, Julia, Julius, Justin, Justus, Kennedy,
          Kenneth, Kevin, Lawrence, Lazarus, Leah, Leonard, Lewis, Lilian, Linda, Louis, Lucas, Lucy, Luke,
          Lydia, Margaret, Maria, Mark, Martha, Martin, Mary, Mathew, Matthew, Maurice, Mercy, Meshack, Micah,
          Michael, Mildred, Millicent, Miriam, Monica, Morris, Moses, Nancy, Naomi, Nathan, Nelson, Nicholas,
          Noah, Norah, Oliver, Oscar, Pamela, Patricia, Patrick, Paul, Pauline, Peter, Philemon, Philip, Phoebe,
          Pius, Priscilla, Purity, Rachel, Raphael, Raymond, Rebecca, Regina, Reuben, Rhoda, Richard, Robert,
          Roderick, Rodgers, Ronald, Rose, Rosemary, Ruth, Salome, Sammy, Samson, Samuel, Sarah, Selina,
          Shadrack, Sharon, Silas, Simeon, Simon, Solomon, Stanley, Stella, Stephen, Steven, Susan, Sylvester,
          Tabitha, Teresa, Thomas, Timothy, Titus, Tom, Veronica, Victor, Victoria, Vincent, Violet, Walter,
          Wesley, Wilfred, William, Willie, Wilson, Winnie, Wycliffe, Zachary, Zacharia, Arphaxad, Geoffreys
      particle:
        filial: wa
      title:
        courtesy: Bwana, Bw., Bibi, Mzee, Ndugu, Mheshimiwa
    rules:
      - id: filial
        says: The last name is the entry element, and wa goes after the other names.
        when: names=any link=any:filial{1} last=family|father|given
        heading: "<last>, names link"
      - id: foreign-forename
        says: A forename of foreign origin is passed over, and the local name before it is the entry element.
        style: ifla
        when: names=given? local=given:!foreign-forename:!initial{1} last=family:foreign-forename{1}
        heading: "<local>, names last"
      - id: last-name
        says: Of several local names without a hyphen the last is the entry element.
        style: ifla
        when: names=given other=given|family:!common-prefix last=family{1}
        heading: "<last>, names other"
      - id: preferred-order
        says: A writer who prefers it is entered in direct order.
        when: given{1} particle last=family|father{1}
        alternatives: ["<given particle last>"]
        share: 0.05
      - id: see-direct
        says: A name with a particle is referred to from its direct order.
        when: names=given particle last=family|father
        references: ["<names particle last>"]

  - id: KE-kalenjin
    name: "Kenya: Kalenjin"
    source: Names of Persons (1996), Kenya
    weight: 0.15
    traits: {culture: east-african}
    words:
      given:
        foreign-forename: >-
          Aaron, Abel, Abraham, Adam, Agnes, Albert, Alex, Alexander, Alfred, Alice, Allan, Amos, Andrew,
          Angela, Ann, Anna, Anne, Anthony, Arthur, Augustine, Austin, Barnabas, Beatrice, Ben, Benedict,
          Benjamin, Benson, Bernard, Betty, Boniface, Brenda, Brian, Caleb, Caroline, Catherine, Cecilia,
          Charity, Charles, Christine, Christopher, Clara, Clement, Collins, Cornelius, Cosmas, Cynthia, Cyrus,
          Daniel, David, Davis, Deborah, Dennis, Dickson, Dominic, Donald, Dorcas, Doris, Dorothy, Douglas,
          Duncan, Edith, Edward, Edwin, Elias, Elijah, Elisha, Elizabeth, Ellen, Emily, Emmanuel, Enoch,
          Ephraim, Eric, Ernest, Esther, Eunice, Evans, Evelyn, Ezekiel, Ezra, Faith, Felix, Flora, Florence,
          Francis, Frank, Fred, Frederick, Fredrick, Gabriel, Geoffrey, George, Gerald, Gertrude, Gideon,
          Gilbert, Gladys, Gloria, Godfrey, Grace, Gregory, Hannah, Harold, Harrison, Harry, Helen, Hellen,
          Henry, Herbert, Hezekiah, Hilda, Hosea, Humphrey, Ian, Irene, Isaac, Isaiah, Jack, Jackson, Jacob,
          Jacqueline, James, Jane, Janet, Jared, Jennifer, Jeremiah, Joan, Job, Joel, John, Johnson, Jonah,
          Jonathan, Joseph, Josephine, Joshua, Josiah, Joyce, Judith, Julia, Julius, Justin, Justus, Kennedy,
          Kenneth, Kevin, Lawrence, Lazarus, Leah, Leonard, Lewis, Lilian, Linda, Louis, Lucas, Lucy, Luke,
          Lydia, Margaret, Maria, Mark, Martha, Martin, Mary, Mathew, Matthew, Maurice, Mercy, Meshack, Micah,
          Michael, Mildred, Millicent, Miriam, Monica, Morris, Moses, Nancy, Naomi, Nathan, Nelson, Nicholas,
          Noah, Norah, Oliver, Oscar, Pamela, Patricia, Patrick, Paul, Pauline, Peter, Philemon, Philip, Phoebe,
          Pius, Priscilla, Purity, Rachel, Raphael, Raymond, Rebecca, Regina, Reuben, Rhoda, Richard, Robert,
          Roderick, Rodgers, Ronald, Rose, Rosemary, Ruth, Salome, Sammy, Samson, Samuel, Sarah, Selina,
          Shadrack, Sharon, Silas, Simeon, Simon, Solomon, Stanley, Stella, Stephen, Steven, Susan, Sylvester,
          Tabitha, Teresa, Thomas, Timothy, Titus, Tom, Veronica, Victor, Victoria, Vincent, Violet, Walter,
          Wesley, Wilfred, William, Willie, Wilson, Winnie, Wycliffe, Zachary, Zacharia, Arphaxad, Geoffreys
      particle:
        # Ole and ene are their Maasai counterparts.
        filial: arap, araap, ole, ene
      any:
        birth-name: Kip*, Kib*, Chep*, Cheb*, Chel*, Chem*, Jep*, Jeb*, Jel*, Jem*
    rules:
      - id: filial
        says: The last name is the entry element, and arap goes after the other names.
        when: names=any link=any:filial{1} last=family|father|given
        heading: "<last>, names link"
      - id: foreign-forename
        says: A forename of foreign origin is passed over, and the local name before it is the entry element.
        style: ifla
        when: names=given? local=given:!foreign-forename:!initial{1} last=family:foreign-forename{1}
        heading: "<local>, names last"
      - id: last-name
        says: Of several local names without a hyphen the last is the entry element.
        style: ifla
        when: names=given other=given|family:!common-prefix last=family{1}
        heading: "<last>, names other"
      - id: see-direct
        says: A name with a particle is referred to from its direct order.
        when: names=given particle last=family|father
        references: ["<names particle last>"]

  - id: KE-luo
    name: "Kenya: Luo"
    source: Names of Persons (1996), Kenya
    weight: 0.15
    traits: {culture: east-african}
    words:
      given:
        foreign-forename: >-
          Aaron, Abel, Abraham, Adam, Agnes, Albert, Alex, Alexander, Alfred, Alice, Allan, Amos, Andrew,
          Angela, Ann, Anna, Anne, Anthony, Arthur, Augustine, Austin, Barnabas, Beatrice, Ben, Benedict,
          Benjamin, Benson, Bernard, Betty, Boniface, Brenda, Brian, Caleb, Caroline, Catherine, Cecilia,
          Charity, Charles, Christine, Christopher, Clara, Clement, Collins, Cornelius, Cosmas, Cynthia, Cyrus,
          Daniel, David, Davis, Deborah, Dennis, Dickson, Dominic, Donald, Dorcas, Doris, Dorothy, Douglas,
          Duncan, Edith, Edward, Edwin, Elias, Elijah, Elisha, Elizabeth, Ellen, Emily, Emmanuel, Enoch,
          Ephraim, Eric, Ernest, Esther, Eunice, Evans, Evelyn, Ezekiel, Ezra, Faith, Felix, Flora, Florence,
          Francis, Frank, Fred, Frederick, Fredrick, Gabriel, Geoffrey, George, Gerald, Gertrude, Gideon,
          Gilbert, Gladys, Gloria, Godfrey, Grace, Gregory, Hannah, Harold, Harrison, Harry, Helen, Hellen,
          Henry, Herbert, Hezekiah, Hilda, Hosea, Humphrey, Ian, Irene, Isaac, Isaiah, Jack, Jackson, Jacob,
          Jacqueline, James, Jane, Janet, Jared, Jennifer, Jeremiah, Joan, Job, Joel, John, Johnson, Jonah,
          Jonathan, Joseph, Josephine, Joshua, Josiah, Joyce, Judith, Julia, Julius, Justin, Justus, Kennedy,
          Kenneth, Kevin, Lawrence, Lazarus, Leah, Leonard, Lewis, Lilian, Linda, Louis, Lucas, Lucy, Luke,
          Lydia, Margaret, Maria, Mark, Martha, Martin, Mary, Mathew, Matthew, Maurice, Mercy, Meshack, Micah,
          Michael, Mildred, Millicent, Miriam, Monica, Morris, Moses, Nancy, Naomi, Nathan, Nelson, Nicholas,
          Noah, Norah, Oliver, Oscar, Pamela, Patricia, Patrick, Paul, Pauline, Peter, Philemon, Philip, Phoebe,
          Pius, Priscilla, Purity, Rachel, Raphael, Raymond, Rebecca, Regina, Reuben, Rhoda, Richard, Robert,
          Roderick, Rodgers, Ronald, Rose, Rosemary, Ruth, Salome, Sammy, Samson, Samuel, Sarah, Selina,
          Shadrack, Sharon, Silas, Simeon, Simon, Solomon, Stanley, Stella, Stephen, Steven, Susan, Sylvester,
          Tabitha, Teresa, Thomas, Timothy, Titus, Tom, Veronica, Victor, Victoria, Vincent, Violet, Walter,
          Wesley, Wilfred, William, Willie, Wilson, Winnie, Wycliffe, Zachary, Zacharia, Arphaxad, Geoffreys
      particle:
        # The source prints Wuod as Wood.
        filial: wuod, wood, nyar
    rules:
      - id: filial
        says: The last name is the entry element, and wuod or nyar goes after the other names.
        when: names=any link=any:filial{1} last=family|father|given
        heading: "<last>, names link"
      - id: foreign-forename
        says: A forename of foreign origin is passed over, and the local name before it is the entry element.
        style: ifla
        when: names=given? local=given:!foreign-forename:!initial{1} last=family:foreign-forename{1}
        heading: "<local>, names last"
      - id: last-name
        says: Of several local names without a hyphen the last is the entry element.
        style: ifla
        when: names=given other=given|family:!common-prefix last=family{1}
        heading: "<last>, names other"
      - id: see-direct
        says: A name with a particle is referred to from its direct order.
        when: names=given particle last=family|father
        references: ["<names particle last>"]

  - id: KE-pokot
    name: "Kenya: Pokot"
    source: Names of Persons (1996), Kenya
    weight: 0.01
    traits: {surnames: none, father: name, culture: east-african}
    words:
      given:
        foreign-forename: >-
          Aaron, Abel, Abraham, Adam, Agnes, Albert, Alex, Alexander, Alfred, Alice, Allan, Amos, Andrew,
          Angela, Ann, Anna, Anne, Anthony, Arthur, Augustine, Austin, Barnabas, Beatrice, Ben, Benedict,
          Benjamin, Benson, Bernard, Betty, Boniface, Brenda, Brian, Caleb, Caroline, Catherine, Cecilia,
          Charity, Charles, Christine, Christopher, Clara, Clement, Collins, Cornelius, Cosmas, Cynthia, Cyrus,
          Daniel, David, Davis, Deborah, Dennis, Dickson, Dominic, Donald, Dorcas, Doris, Dorothy, Douglas,
          Duncan, Edith, Edward, Edwin, Elias, Elijah, Elisha, Elizabeth, Ellen, Emily, Emmanuel, Enoch,
          Ephraim, Eric, Ernest, Esther, Eunice, Evans, Evelyn, Ezekiel, Ezra, Faith, Felix, Flora, Florence,
          Francis, Frank, Fred, Frederick, Fredrick, Gabriel, Geoffrey, George, Gerald, Gertrude, Gideon,
          Gilbert, Gladys, Gloria, Godfrey, Grace, Gregory, Hannah, Harold, Harrison, Harry, Helen, Hellen,
          Henry, Herbert, Hezekiah, Hilda, Hosea, Humphrey, Ian, Irene, Isaac, Isaiah, Jack, Jackson, Jacob,
          Jacqueline, James, Jane, Janet, Jared, Jennifer, Jeremiah, Joan, Job, Joel, John, Johnson, Jonah,
          Jonathan, Joseph, Josephine, Joshua, Josiah, Joyce, Judith, Julia, Julius, Justin, Justus, Kennedy,
          Kenneth, Kevin, Lawrence, Lazarus, Leah, Leonard, Lewis, Lilian, Linda, Louis, Lucas, Lucy, Luke,
          Lydia, Margaret, Maria, Mark, Martha, Martin, Mary, Mathew, Matthew, Maurice, Mercy, Meshack, Micah,
          Michael, Mildred, Millicent, Miriam, Monica, Morris, Moses, Nancy, Naomi, Nathan, Nelson, Nicholas,
          Noah, Norah, Oliver, Oscar, Pamela, Patricia, Patrick, Paul, Pauline, Peter, Philemon, Philip, Phoebe,
          Pius, Priscilla, Purity, Rachel, Raphael, Raymond, Rebecca, Regina, Reuben, Rhoda, Richard, Robert,
          Roderick, Rodgers, Ronald, Rose, Rosemary, Ruth, Salome, Sammy, Samson, Samuel, Sarah, Selina,
          Shadrack, Sharon, Silas, Simeon, Simon, Solomon, Stanley, Stella, Stephen, Steven, Susan, Sylvester,
          Tabitha, Teresa, Thomas, Timothy, Titus, Tom, Veronica, Victor, Victoria, Vincent, Violet, Walter,
          Wesley, Wilfred, William, Willie, Wilson, Winnie, Wycliffe, Zachary, Zacharia, Arphaxad, Geoffreys
      particle:
        filial: wero, chepo
      any:
        local-name: >-
          Che*, Kip*, Kib*, Kap*, Kro*, Lok*, Lom*, Lon*, Lop*, Lot*, Pk*, Ps*, Pt*, Py*, Por*, Rot*
    rules:
      - id: foreign-forename
        says: A foreign forename goes after the personal name and the patronymic, which keep their order.
        style: ifla
        when: foreign=given:foreign-forename|initial own=any:!filial{1} rest=any?
        heading: "<own rest>, foreign"
      - id: three-names
        says: A forename before both a personal name and a patronymic is taken as foreign unless its form is local.
        when: foreign=given:!local-name own=given|father:!filial{1} link=particle? father{1}
        heading: "<own link father>, foreign"
      - id: surname
        says: A name is entered under its first element, in direct order.
        style: ifla
        when: name=any
        heading: "<name>"

  - id: KE-afroasiatic
    name: "Kenya: Afroasiatic group"
    source: Names of Persons (1996), Kenya
    weight: 0.04
    traits: {surnames: none, father: name, culture: east-african}
    words:
      particle:
        filial: inan, bin, bint, binti, ibn
      title:
        religious: >-
          Haji, Hajji, Hajj, Alhaj, Alhaji, Hajia, Hajjat, Sheikh, Sheik, Shaykh, Sharif, Sayyid, Maalim,
          Ustadh, Imam, Kadhi
    rules:
      - id: surname
        says: A name is entered under its first element, in direct order.
        style: ifla
        when: name=any
        heading: "<name>"

  - id: KE-banjuni
    name: "Kenya: Banjuni group"
    source: Names of Persons (1996), Kenya
    weight: 0.01
    traits: {surnames: none, father: name, culture: east-african}
    words:
      particle:
        filial: bin, binti, bint
      any:
        coastal-name: Bwana*, Mwana*, Mbwar*
      title:
        religious: >-
          Haji, Hajji, Hajj, Alhaj, Alhaji, Hajia, Hajjat, Sheikh, Sheik, Shaykh, Sharif, Sayyid, Maalim,
          Ustadh, Imam, Kadhi
    rules:
      - id: surname
        says: A name is entered under its first element, in direct order.
        style: ifla
        when: name=any
        heading: "<name>"

  - id: KE-english
    name: "Kenya: English"
    follows: GB-english
    source: Names of Persons (1996), Kenya
    weight: 0.02
    traits: {culture: english}
    words:
      title:
        courtesy: Bwana, Bw., Bibi, Mzee, Ndugu, Mheshimiwa
