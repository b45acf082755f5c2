- usage: IE-irish
  given: >-
    Áine, Aisling, Aodh, Aoife, Art, Bairbre, Breandán, Brian, Bríd, Caitlín, Cáit, Caoimhe, Caoimhín, Cathal, Cian,
    Ciarán, Colm, Conchúr, Cormac, Dáithí, Deirdre, Diarmuid, Domhnall, Dónall, Donncha, Éamonn, Eibhlín, Eilís,
    Eithne, Eoghan, Eoin, Fearghal, Fionnuala, Gearóid, Gráinne, Liam, Máire, Máiréad, Máirín, Máirtín, Mícheál,
    Muiris, Niall, Niamh, Nóra, Nuala, Oisín, Orla, Pádraig, Peadar, Peig, Pól, Proinsias, Risteard, Róisín, Ruairí,
    Séamus, Seán, Seosamh, Síle, Sinéad, Siobhán, Sorcha, Tadhg, Tomás, Úna
  family: >-
    Aodha, Baoill, Bhaird, Bhriain, Breathnach, Briain, Broin, Búrca, Cadhain, Cárthaigh, Catháin, Ceallaigh,
    Cheallaigh, Chonaill, Cinnéide, Conaill, Conchobhair, Conchúir, Conghaile, Cuív, Dálaigh, Dhomhnaill, Diarmada,
    Direáin, Dochartaigh, Domhnaill, Donnchadha, Dubhghaill, Dúill, Fiaich, Flaithearta, Floinn, Gabhann, Gallchóir,
    Gearailt, Gráda, Grianna, hAirt, hAodha, hÓgáin, hUiginn, Laoire, Lochlainn, Loingsigh, Mathúna, Mhurchú,
    Muircheartaigh, Murchú, Néill, Paor, Raghallaigh, Réamonn, Riain, Ríordáin, Róiste, Sé, Seoighe, Shúilleabháin,
    Suibhne, Súilleabháin, Tóibín, Tuama, Uidhir
- usage: IE-english
  given: >-
    Aidan, Aisling, Bernadette, Brendan, Bridget, Carmel, Cathal, Ciara, Colm, Conor, Damien, Declan, Deirdre,
    Dermot, Donal, Eamon, Eileen, Eoin, Fergal, Finbarr, Fintan, Grainne, Kathleen, Kieran, Liam, Maeve, Maura,
    Niall, Niamh, Noel, Nuala, Orla, Padraig, Ronan, Seamus, Sean, Shane, Sinead, Siobhan, Una
  family: >-
    Boyle, Brady, Brennan, Burke, Byrne, Carroll, Casey, Connolly, Daly, Doherty, Doyle, Duffy, Dunne, Farrell,
    Fitzgerald, Fitzpatrick, Flynn, Foley, Gallagher, Healy, Hegarty, Kavanagh, Keane, Kelly, Kennedy, Lynch,
    Maguire, McCarthy, McGrath, McLoughlin, Moran, Murphy, Nolan, O'Brien, O'Connor, O'Donnell, O'Mahony, O'Neill,
    O'Reilly, O'Sullivan, Power, Quinn, Ryan, Sheehan, Sweeney, Walsh, Whelan
