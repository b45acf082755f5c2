# What may follow a name and a comma without being another person. Degrees are in spelling.yaml.
kinship: >-
  Jr., Sr., Jnr., Snr., Jun., Sen., Junior, Senior, Júnior, Filho, Neto, Sobrinho, fils, père, hijo, Esq., Bart., Bt.,
  Ret., Retd.
titles: >-
  King, Queen, Emperor, Empress, Prince, Princess, Pope, Antipope, Tsar, Czar, Shah, Sultan, Caliph, Emir, Amir,
  Maharaja, Raja, Nawab, Khan, Duke, Duchess, Grand, Archduke, Archduchess, Elector, Margrave, Landgrave, Marquess,
  Marquis, Marchioness, Marquise, Earl, Count, Countess, Viscount, Viscountess, Baron, Baroness, Baronet, Lord, Lady,
  Sir, Dame, Saint, St., Blessed, Holy, Patriarch, Metropolitan, Cardinal, Archbishop, Bishop, Abbot, Abbess, Dean,
  Father, Mother, Brother, Sister, Rabbi, Imam, Sheikh, Rev., Reverend, Chief, Paramount, Oba, Ruler, President,
  Governor, Senator, Minister, Secretary, Judge, Justice, General, Admiral, Colonel, Major, Captain, Professor, Prof.,
  Associate, Assistant, Emeritus, Director, Member, Fellow, Doctor, Dr., Mr., Mrs., Ms., Miss, Hon., consort,
  roi, reine, empereur, duc, duchesse, comte, comtesse, vicomte, baronne, seigneur, sieur, évêque, Madame, Mme,
  König, Königin, Kaiser, Kaiserin, Herzog, Herzogin, Kurfürst, Fürst, Fürstin, Graf, Gräfin, Freiherr, Freifrau,
  Prinz, Prinzessin, Herr, Frau, rey, reina, rei, rainha, duque, duquesa, marqués, marquês, marquesa, conde, condesa,
  visconde, vizconde, barão, barón, príncipe, infante, infanta, papa, re, regina, duca, marchese, conte, contessa,
  domn, kung, konge, koning, Tan Sri, Dato', Datuk, Tun, царь, князь, граф, патриарх, митрополит

# Common forenames that are seldom surnames. They tell "Jack MA" (a surname) from "Lisle MA" (initials).
forenames: >-
  Adriana, Agnieszka, Alberto, Alejandro, Alessandra, Alessandro, Alice, Alicia, Ana, Andrea, Andrew, Andrzej, Ángel,
  Angela, Ann, Anna, Anne, Antoni, Antonio, António, Barbara, Beatriz, Bob, Brian, Bruno, Carla, Carlo, Carlos,
  Carmen, Carol, Catherine, Chiara, Christine, Christopher, Claire, Clara, Claudia, Claudio, Cristina, Daniela, David,
  Deborah, Diana, Diego, Dolores, Dragan, Eduardo, Edward, Elena, Elisa, Elizabeth, Emily, Emma, Enrique, Eric, Eva,
  Ewa, Fabio, Federico, Felipe, Fernanda, Fernando, Francesca, Francesco, Francisco, François, Gabriela, Giorgio,
  Giovanni, Giulia, Giuseppe, Guillermo, Gustavo, Hans, Helen, Helena, Hugo, Ignacio, Inés, Inês, Irene, Isabel, Ivan,
  Ivana, Jack, Jacques, Jaime, Jan, Jane, Javier, Jean, Jelena, Jennifer, Joan, Joana, Joanna, João, John, Jordi, Jorge,
  José, Josep, Joseph, Juan, Judith, Julia, Julio, Karen, Karl, Katarzyna, Kevin, Klaus, Krzysztof, Laura, Linda,
  Lisa, Luca, Lucía, Luigi, Luis, Luís, Luisa, Luiz, Małgorzata, Manuel, Marcelo, Marco, Marek, Margaret, Margarida,
  Maria, María, Marie, Marija, Mario, Mário, Mark, Marko, Marta, Mary, Massimo, Matteo, Matthew, Mercedes, Michael,
  Michel, Miguel, Milan, Mónica, Montserrat, Nancy, Nikola, Núria, Olga, Pablo, Paola, Paolo, Patricia, Paul, Paula,
  Paulo, Paweł, Pedro, Peter, Pierre, Pietro, Pilar, Piotr, Rafael, Raquel, Raúl, Ricardo, Richard, Rita, Robert,
  Roberto, Rui, Ruth, Sandra, Sara, Sarah, Sergio, Silvia, Sofia, Stefano, Stephen, Steven, Susan, Susana, Teresa,
  Tom, Tomasz, Víctor, William, Wolfgang, Xavier
