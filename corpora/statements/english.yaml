en:
  weight: 14
  countries: US GB AU CA NZ IE ZA IN NG
  and: and
  lead: >-
    10* by | 12* {done} by | 3* {done} and {done} by | 3* with {a_part} by | 3* {part} by | {part} and {part} by
    | {done}, with {a_part}, by | {done} with {a_part} and {part} by | translated from the {language} by
    | {done} for {body} by | under the direction of | with the assistance of | in collaboration with | as told to | with
    | based on the {work} by | from the {work} of | in conversation with | posted by | reviewed by | featuring
    | {done} from {wording} by | with the collaboration of | under the editorship of | a {work} by | by the late
  done: >-
    6* edited | 3* translated | 3* illustrated | 2* compiled | 2* written | selected | revised | collected | arranged
    | adapted | abridged | annotated | introduced | prepared | retold | directed | produced | designed | read | narrated
    | photographed | ed. | tr. | comp. | illus. | composed | performed | conducted | engraved | drawn | curated | transcribed
  part: >-
    introduction | foreword | preface | afterword | notes | commentary | text | words | music | lyrics | story | pictures
    | illustrations | photographs | photography | drawings | translation | maps | cover design | screenplay | essays | art
  a_part: "{part} | an introduction | a foreword | a preface | an afterword | a memoir | contributions | a new introduction"
  language: French | German | Spanish | Italian | Russian | Latin | Greek | Arabic | Swedish | Japanese | Dutch | Polish
  work: novel | story | book | play | diaries | letters | papers | film | report | designs
  role: >-
    5* editor | 3* editors | 3* author | 2* translator | 2* illustrator | ed. | eds. | compiler | photographer | narrator
    | 8* {part} | photo | adaptation | supervisor | advisor | thesis advisor | committee member | general editor
    | series editor | contributor | speaker | moderator | reviewer | director | producer | composer | corresponding author
    | colorist | letterer | examiner | reporter | creator | contact | name | presenter | interviewer | host | guest | artist | credit | from | chair | principal investigator
    | 6* {capacity}
    | undifferentiated | pseud. | attributed name | supposed author | joint author | {Word} author
  capacity: >-
    trustee | executor | executrix | administrator | deceased | plaintiff | defendant | petitioner | guardian | attorney
    | appellant | respondent | receiver | agent | witness | notary | owner | assignee | inventor | custodian | beneficiary
    | conservator | grantor | lessee | successor trustee | personal representative | claimant | debtor | sheriff
  start+: by {person}, author of {book} ; {more} | {behalf}
  # Before a lone surname this is a forename, though French publishers abbreviate Éditions so.
  single+: "{edward:person}"
  edward: Ed. {surname} | {surname}, Ed. | {prefix} {surname}, Ed.
  behalf: "2* {running:person} on behalf of the {group} | {running:person} for the {group} | {people}, on behalf of {body}"
  job: >-
    8* author of {book} | author of "{book}", "{book}", etc. | editor of the {Word} {paper} | 2* professor of {topic}
    | Professor of {Topic} in the University of {place} | lecturer in {topic} at {body} | late fellow of {surname} College
    | member of {body} | Senior {Word} Officer | {Topic} Correspondent | Head of {Topic} | CEO of {body}
    | {Word} Manager | {Word} Editor | Research Assistant | librarian | formerly of {body} | barrister-at-law
    | secretary to {body} | Director of {Topic} | PhD student | Software Engineer | Special to The {paper}
  book: "{Word} {Word} | The {Word} {Word} | The {Word} of {Word} | {Word} and {Word} | A {Word} in {place} | {Word}"
  paper: Times | Herald | Gazette | Review | Post | Tribune | Chronicle | News | Quarterly
  more: >-
    3* {number} {plates} | 3* with {number} {plates} | with {plates} | with {plates} by the author | {done} by the author
    | with {plates} and {plates} | {done} for {body} | illustrated | revised edition | in two volumes | for {body}
    | on behalf of {body} | with {a_part} | with {wording} | published by {body} | translated from the {language}
  plates: plates | illustrations | maps | figures | portraits | photographs | diagrams | tables | engravings
  month: January | February | March | April | May | June | July | August | September | October | November | December | Jan. | Oct.
  day: >-
    3* {month} {number}, {year} | {number} {month} {year} | Updated {month} {number}, {year} | {number} min read
    | Published {number} {month} {year} | {number} hours ago | Monday, {month} {number}
  gap+: ~on~ | ~
  described+: >-
    8* By {people}{gap}{day} | 2* {running:person}{gap}{day} | Posted by {running:person} on {day} | By {people}, {job}
    | By {people} ¦ {job} | 2* {running:person} for the {body} | 2* {running:person}, on behalf of the {body}
    | {running:person} on behalf of {body} | {running:person}, as {role} | 2* by {running:person}, {job}
    | 2* {running:person}, {Capacity} | {running:person}, {capacity} | {inverted:person} ({Role}) | {running:person} and the {body:body}
  couple+: >-
    {mister:forenames} and {wife:person} | {mister:forenames} & {wife:person}
  mister: 3* Mr. | Mr | Dr. | Rev.
  wife: 3* Mrs. {running} | Mrs {running} | 2* Mrs. {surname}
  honorific: >-
    Dr. | Prof. | Sir | Rev. | The Rev. | the Rev. | The Rt. Hon. | The Very Rev. | The Rt. Rev. | The Ven. | Mrs. | Lady
    | Professor | Capt. | Lieut.-Col. | The Hon. | Dame | Father | Associate Professor | The Most Reverend | Judge
  sovereign: King | Queen | Emperor | Empress | Prince | Princess | Duke | Grand Duke | Tsar | Sultan | Elector | Shah
  peer: Earl | Duke | Duchess | Countess | Count | Marquess | Viscount | Baron | Baroness | Lord | Lady
  cleric: Bishop | Archbishop | Abbot | Abbess | Patriarch | Dean | Metropolitan
  byname: Great | Elder | Younger | Bold | Wise | Fair | Confessor | Venerable | Deacon | Good | Conqueror | Hermit | {Word}
  seat: "{place} | {surname}"
  peer_heading: >-
    2* {surname} of {seat}, {given} {surname}, {peer} | {surname} of {seat}, {given} {given} {surname}, {peer}
    | {given} {surname}, {peer} {surname} of {seat} | {surname}, {given} {surname}, {peer}
  noble: >-
    5* {peer_heading}
    | 3* {given} {numeral}, {sovereign} of {place} | {given}, {sovereign} of {place} | {sovereign} {given} {numeral} of {place}
    | {given} {numeral}, {sovereign} of {place} and {place} | {given} {given}, {sovereign} of {place} | {given} {numeral} of {place}
    | {given} {numeral} {given}, {sovereign} of {place} | Pope {given} {numeral} | {given} {numeral}, Pope | 4* {given} of {seat}
    | {given}, of {seat} | {given}, of {seat}, Saint | Saint {given} of {seat} | St. {given} the {byname} | {given}, Saint
    | 3* {given} the {byname} | {given}, the {byname} | 3* {running}, {peer} of {seat} | {running}, {number}th {peer} of {seat}
    | {running}, 1st {peer} {surname} | {surname}, {running}, {peer} of | {inverted}, {peer} {surname} | {peer} of {seat}
    | {given}, {cleric} of {seat} | {running}, {cleric} of {seat} | {given}, Saint, {cleric} of {seat} | {running} of {seat}
    | {given}, Queen, consort of {given} {numeral}, King of {place} | {running} the {byname} | {running} the 3rd
    | {running} the 2nd | {given}, Holy Roman Emperor | Sister {given} of the Cross | Mother {given} | The {peer} of {seat}
    | {running}, Associate Professor | {running}, {peer} {surname} of {seat} | {given}, {sovereign} of Great Britain
  topic: >-
    agriculture | botany | chemistry | physics | history | music | education | health | law | economics | geology | medicine
    | engineering | mathematics | computer science | public works | the interior | fine arts | transport | energy | labor
    | linguistics | fisheries | statistics | foreign affairs | social work | natural resources | 6* {word}
  kind: >-
    University | College | School | Institute | Academy | Society | Association | Foundation | Trust | Fund | Council | Board
    | Committee | Commission | Department | Dept. | Division | Office | Bureau | Agency | Service | Survey | Center | Centre
    | Museum | Gallery | Library | Archives | Laboratory | Observatory | Hospital | Clinic | Church | Cathedral | Abbey
    | Club | League | Union | Guild | Alliance | Coalition | Network | Forum | Party | Bank | Court | Corps | Regiment
    | Orchestra | Choir | Chorus | Singers | Players | Band | Trio | Quartet | Ensemble | Theatre | Opera | Ballet
    | Gardens | Botanic Garden | Zoo | National Park | Railway | Railroad | Airlines | Mission | Expedition | Authority
    | Project | Program | Initiative | Collaboration | Consortium | Study Group | Working Group | Task Force | Team | Unit
    | Investigators | Collaborators | Contributors | Staff | Developers | Community | Panel | Friends
  trade: >-
    4* Press | 4* Books | 2* Publishing | Publishers | Publications | Pub. | Pub. Co. | Editions | Media | Records | Music
    | Films | Pictures | Studios | Productions | Entertainment | Audio | Video | Classics | Paperbacks | House | Group
    | Company | Co. | & Co. | and Company | & Sons | Brothers | Bros. | Inc. | Ltd. | LLC | Corporation | Limited | Associates
    | Partners | Consulting | Software | Systems | Labs | Foods | Motors | Electric | Insurance | Holdings | Printing Office
    | University Press | Learning | Communications | Verlag | Magazine | Digital | Works | Design | Industries
  meeting: Conference | Symposium | Workshop | Congress | Meeting | Seminar | Colloquium | Summit | Convention | Festival | Exhibition
  scope: >-
    National | International | American | British | Royal | European | Australian | Canadian | World | State | Federal
    | Central | General | Historical | Public | United | Northern | Western | Annual | Joint | New | Historic | Young | Free
  owner: 3* {surname} | 3* {Word} | 2* {place} | {ACRONYM} | {Word} {Word} | {running} | {scope} {Word} | {initials} {surname}
  named_body: >-
    8* {owner} {trade} | 8* {owner} {kind} | 3* {kind} of {Topic} | 2* {kind} of {seat} | 2* University of {seat}
    | 2* {scope} {kind} of {Topic}
    | {scope} {Topic} {kind} | {place} {Topic} {kind} | {kind} for {Topic} and {Topic} | {Word} {Word} {kind} of {place}
    | 2* {meeting} on {Topic} | {scope} {meeting} on {Word} {Word} | {owner} {meeting} | 3* The {Word}s | The {surname}s | The {owner} {kind}
    | St. {given}'s {kind} | {surname}'s {kind} | {scope} {Word}s of {place} | {scope} {kind} | {place} {paper}
    | {surname}, {surname} & {surname} {trade} | {owner} {trade}, Inc. | Friends of the {Word} | {Word} {Word}s
    | {kind} of the {scope} {Word} | {Word}s of the {place} | {ACRONYM} {Word} {kind} | United States. {kind}
  nobody+: >-
    Anonymous | Anon. | Unknown | Unknown author | Author unknown | Various | Various authors | Various Artists | No author
    | Not {missing} | No {field} {missing} | {Field} not {missing} | None {missing} | To be announced | To be confirmed
    | {Desk} {hand} | {Desk} {Hand} | {Hand} | The Editors | Editorial Board | Multiple authors | Name withheld | Test User
    | Admin | Administrator | Webmaster | Guest | N/A | Untitled | Unnamed | Unattributed | Unspecified | Redacted
  missing: stated | given | listed | known | available | specified | provided | supplied | recorded | named | applicable | identified
  field: author | name | creator | editor | publisher | artist
  desk: staff | guest | editorial | news | special | contributing | our | web | sports | wire
  hand: writer | writers | reporter | correspondent | author | contributor | team | desk | editor | staff | photographer
