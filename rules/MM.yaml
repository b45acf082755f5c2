usages:
  - id: MM
    name: Myanmar
    source: Names of Persons (1996), Myanmar
    traits: {surnames: none, culture: burmese}
    words:
      title:
        # Several of these are also syllables of names, as in Kyin U and Pe Maung Tin.
        honorific: >-
          U, Daw, Ko, Ma, Maung, Mg, Ko Yin, Shin, Ashin, Thakin, Thakinma, Yebaw, Yebawma, Bo, Bo Hmu, Bohmu,
          Bogyoke, Saya, Sayama, Sayagyi, Khingyi, Bikhu, Bikhuni, Bhikkhu, Bhikkhuni, Nai, Mi, Munn, Mahn, Naw,
          Sai, Saw, Sao, Hkun, Khun, Nang, Thra, Thramu, Salai, Pu, Duwa, ဦး, ဒေါ်, ကို, မ, မောင်, အရှင်, ရှင်,
          သခင်, ဆရာ, ဆရာမ, ဗိုလ်
        abbot: Sayadaw, Sayadawgyi, ဆရာတော်
      epithet:
        distinguishing: >-
          Tekkatho, Takkatho, Tetkatho, Director, Cartoon, Kin Htauk, Ledi Pandita, Pandita, Journal Kyaw, Ludu,
          Theippan, Dagon, Shumawa, Myoma, Deedok, Guardian, Bagyi, Pantya, Sandaya, Sagyin, Y. M. B., Y.M.B.,
          တက္ကသိုလ်
      place:
        town: >-
          Henzada, Hinthada, Hmawbi, Mandalay, Yangon, Rangoon, Moulmein, Mawlamyine, Bassein, Pathein, Pegu,
          Bago, Prome, Pyay, Sagaing, Monywa, Shwebo, Pakokku, Myingyan, Meiktila, Magwe, Toungoo, Taungoo, Tavoy,
          Dawei, Thaton, Pyapon, Myaungmya, Mogok, Amarapura, Taunggyi, Tharrawaddy, Yamethin, Pyinmana, Minbu
      given:
        western: >-
          Aaron, Abraham, Ada, Adam, Adrian, Agatha, Agnes, Alan, Albert, Alex, Alexander, Alfred, Alice, Allan,
          Allen, Alvin, Amanda, Amy, Andrew, Andy, Angela, Angelina, Anita, Anna, Anne, Annie, Anthony, Arnold,
          Arthur, Audrey, Barbara, Barry, Beatrice, Belinda, Benedict, Benjamin, Benny, Bernard, Betty, Bill,
          Billy, Bob, Bobby, Bonnie, Brenda, Brian, Bruce, Calvin, Candy, Carl, Carmen, Carol, Caroline, Carrie,
          Catherine, Cathy, Cecilia, Charles, Charlie, Charlotte, Chris, Christina, Christine, Christopher, Cindy,
          Claire, Clara, Clement, Colin, Connie, Cynthia, Cyril, Daisy, Daniel, Danny, David, Deborah, Dennis,
          Derek, Desmond, Diana, Dolly, Dominic, Donald, Dora, Doreen, Doris, Dorothy, Douglas, Eddie, Edgar,
          Edith, Edmund, Edward, Edwin, Eileen, Elaine, Eleanor, Elizabeth, Ellen, Elsie, Emily, Emma, Eric,
          Ernest, Esther, Ethel, Eugene, Eunice, Eva, Evelyn, Fanny, Felix, Fiona, Flora, Florence, Frances,
          Francis, Frank, Frankie, Fred, Freddie, Freddy, Frederick, Gabriel, Gary, Geoffrey, George, Gerald,
          Gilbert, Gladys, Gloria, Gordon, Grace, Gregory, Harold, Harry, Hazel, Helen, Henry, Herbert, Hilda,
          Howard, Irene, Iris, Isaac, Ivan, Ivy, Jack, Jackie, Jacob, Jacqueline, James, Jane, Janet, Janice,
          Jasmine, Jason, Jean, Jeffrey, Jennifer, Jenny, Jeremy, Jerry, Jessica, Jessie, Jimmy, Joan, Joanna,
          Joanne, John, Johnny, Jonathan, Joseph, Josephine, Joshua, Joyce, Judith, Judy, Julia, Julian, Julie,
          Justin, Karen, Kate, Katherine, Kathleen, Katie, Keith, Kelly, Kelvin, Kenneth, Kenny, Kevin, Kitty,
          Laura, Lawrence, Leonard, Leslie, Lilian, Lily, Linda, Lisa, Louis, Louisa, Louise, Lucy, Lydia, Mabel,
          Maggie, Marcus, Margaret, Maria, Marie, Marjorie, Mark, Martha, Martin, Mary, Matthew, Maureen, Maurice,
          Melissa, Michael, Michelle, Molly, Monica, Nancy, Naomi, Nelson, Nicholas, Nicole, Nora, Norman, Olive,
          Oliver, Olivia, Oscar, Pamela, Patricia, Patrick, Paul, Pauline, Pearl, Peggy, Peter, Philip, Phyllis,
          Rachel, Ralph, Raymond, Rebecca, Regina, Richard, Ricky, Rita, Robert, Robin, Roger, Ronald, Rose,
          Rosemary, Rosie, Roy, Ruby, Ruth, Sally, Samuel, Sandra, Sarah, Sharon, Sheila, Shirley, Sidney, Simon,
          Sophia, Sophie, Stanley, Stella, Stephanie, Stephen, Steve, Steven, Susan, Sylvia, Terence, Teresa,
          Terry, Theresa, Thomas, Timothy, Tina, Tommy, Tony, Tracy, Valerie, Vanessa, Veronica, Victor, Victoria,
          Vincent, Violet, Vivian, Walter, Wendy, Wilfred, William, Willie, Wilson, Winnie, Winston, Yvonne
    rules:
      - id: abbot-name
        says: Sayadaw after the name of a title, monastery, place or sect is part of the entry element.
        first: true
        find: ^ name=given|place|epithet|family abbot=title|given|epithet:abbot{1} number=numeral? $
        change: {name: as given, abbot: as given}
      - id: abbot-epithet
        says: Sayadaw between an honorific and a personal name is a distinguishing epithet.
        first: true
        find: title:honorific abbot=title:abbot given
        change: {abbot: as epithet}
      - id: honorific
        says: An honorific cannot be dropped.
        first: true
        find: title:honorific|abbot
        change: {title: keep}
      - id: no-surname
        says: What looks like a surname is part of the personal name.
        find: name=family|father
        change: {name: as given}
      - id: monastery
        says: A monk known by his monastery is entered under it, with his Pali name in parentheses.
        first: true
        when: title given:!comma monastery=place|epithet|given:comma{1} more=place|epithet|given? abbot=title|given:abbot{1}
        heading: "<monastery more abbot>, title (given)"
      - id: honorific-last
        says: A name whose honorific already follows it keeps its order.
        first: true
        when: name=given:!comma honorific=title:comma{1} more=title|given|bracketed?
        heading: "<name>, honorific more"
      - id: numbered-abbot
        says: The number that tells the heads of a sect apart follows a comma.
        when: given numeral
        heading: "<given>, numeral"
      - id: epithet
        says: An epithet with no honorific follows the name in parentheses.
        when: before=epithet|place name=given:!western title?
        heading: "<name> (before), title"
      - id: personal-name
        says: >-
          A name is entered under the Burmese personal name, followed by the honorific, any Western forename
          and, in parentheses, any epithet.
        when: before=epithet|place? title? epithet? western=given:western? name=given:!western
        heading: "<name>, title western (before epithet)"
      - id: pen-name
        says: In a pen name, a word that looks like an honorific may be part of the name.
        when: title:honorific{1} given{2,}
        alternatives: ["<title given>"]
      - id: see-as-written
        says: A name is referred to from the epithet, honorific or Western forename that opens it.
        when: name=title|given|epithet|place:!comma
        references: ["<name>"]
