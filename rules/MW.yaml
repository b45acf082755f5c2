usages:
  - id: MW
    name: Malawi
    source: Names of Persons (1996), Malawi
    traits: {surnames: several, culture: southern-african}
    words:
      family:
        clan: >-
          Banda, Phiri, Mbewe, Nkhoma, Chisale, Mwale, Chirwa, Gondwe, Jere, Kumwenda, Lungu, Manda, Mhango,
          Mkandawire, Moyo, Msiska, Mphande, Munthali, Mvula, Ngwira, Nyirenda, Nyirongo, Sakala, Soko, Tembo,
          Zimba, Zulu, Ngoma, Milanzi, Maseko, Kamanga, Kaunda, Luhanga, Mhone, Chavula, Harawa, Nyasulu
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
          Wesley, Wilfred, William, Willie, Wilson, Winnie, Wycliffe, Zachary, Zacharia
        local-forename: >-
          Afiki, Alinafe, Blessings, Chifundo, Chikondi, Chikumbutso, Chimwemwe, Chisomo, Dalitso, Fatsani,
          Gift, Hastings, Innocent, Kondwani, Limbani, Lusungu, Madalitso, Mavuto, Mayamiko, Mphatso, Pemphero,
          Tadala, Takondwa, Tamanda, Thandiwe, Thokozani, Tiwonge, Tiyamike, Wongani, Yamikani
      particle:
        filial: wa
      title:
        royalty: >-
          Inkosi, Inkosi ya Makosi, Inkosi ya Makhosi, Inkosana, Inkosikazi, Themba, Themba la Mathemba,
          Kalonga, Paramount Chief
        honorific: Ngwazi, Mfumu, Chief, Senior Chief, Gogo, Che
        courtesy: Bambo, Mayi
    rules:
      - id: clan-name
        says: A surname that includes a clan name is entered under the family name before it.
        style: ifla
        when: given name=given|family:!foreign-forename:!local-forename:!initial{1} clan=family:clan{1}
        heading: "<name clan>, given"
