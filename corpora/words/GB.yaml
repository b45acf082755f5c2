- usage: GB-english
  given: >-
    Adam, Alan, Alison, Amanda, Andrew, Angela, Ann, Anne, Anthony, Arthur, Barbara, Barry, Brian, Carol, Caroline,
    Catherine, Charles, Charlotte, Christine, Christopher, Claire, Colin, Daniel, David, Derek, Diana, Dorothy,
    Edward, Eleanor, Elizabeth, Emily, Emma, Fiona, Frances, Frederick, Gareth, Geoffrey, George, Gillian, Gordon,
    Graham, Hannah, Harriet, Helen, Henry, Hilary, Hugh, Ian, Jack, James, Jane, Janet, Jean, Jennifer, Jeremy,
    Joan, Joanna, John, Jonathan, Judith, Julia, Julian, Karen, Katherine, Keith, Kenneth, Laura, Louise, Lucy,
    Malcolm, Margaret, Mark, Martin, Mary, Matthew, Michael, Neil, Nicholas, Nicola, Nigel, Oliver, Patricia, Paul,
    Pauline, Peter, Philip, Rachel, Rebecca, Richard, Robert, Roger, Rosemary, Ruth, Sally, Sarah, Sheila, Simon,
    Sophie, Stephen, Stuart, Susan, Thomas, Timothy, Trevor, Victoria, William
  family: >-
    Adams, Allen, Anderson, Atkinson, Bailey, Baker, Barker, Barnes, Bell, Bennett, Brown, Butler, Campbell, Carter,
    Chapman, Clark, Clarke, Collins, Cook, Cooper, Cox, Davies, Dixon, Edwards, Ellis, Evans, Fisher, Fletcher,
    Foster, Fraser, Gibson, Gray, Green, Griffiths, Hall, Harris, Harrison, Hill, Holmes, Hughes, Hunt, Jackson,
    Johnson, Jones, Khan, King, Knight, Lewis, MacDonald, Marshall, Mason, McKenzie, Miller, Mills, Mitchell, Moore,
    Morgan, Morris, Murray, Palmer, Parker, Patel, Pearson, Phillips, Powell, Price, Reid, Richardson, Roberts,
    Robertson, Robinson, Rogers, Russell, Saunders, Shaw, Simpson, Smith, Stevens, Stewart, Taylor, Thompson,
    Turner, Walker, Ward, Watson, Webb, White, Wilkinson, Williams, Wilson, Wood, Wright, Young
- usage: GB-gaelic
  given: >-
    Ailean, Ailig, Alasdair, Anna, Aonghas, Barabal, Beathag, Cailean, Calum, Catrìona, Ciorstaidh, Coinneach,
    Dàibhidh, Deòrsa, Dòmhnall, Donnchadh, Dùghall, Eachann, Ealasaid, Eilidh, Eòghann, Fearchar, Fearghas,
    Fionnlagh, Flòraidh, Gilleasbuig, Iain, Iseabail, Lachlann, Mairead, Màiri, Marsaili, Màrtainn, Mòr, Mòrag,
    Murchadh, Niall, Oighrig, Pàdraig, Peigi, Raghnall, Raibeart, Raonaid, Ruairidh, Ruaraidh, Seonag, Seònaid,
    Seonaidh, Seòras, Seumas, Sìleas, Sìne, Somhairle, Teàrlach, Tormod, Uilleam, Ùisdean, Ùna
  family: >-
    Caimbeul, Camshron, Chaimbeul, Dùghlas, Foirbeis, Friseal, Gòrdan, Grannd, Greumach, Guinne, MacAmhlaigh,
    MacAoidh, MacAonghais, MacArtair, MacAsgaill, MacCoinnich, MacCuithein, MacDhòmhnaill, MacDhùghaill,
    MacFhearghais, MacFhionghain, MacGill-Eain, MacGillÌosa, MacGriogair, MacÌomhair, MacLeòid, MacMhaoilein,
    MacMhathain, MacNeacail, MacNèill, MacPhàil, MacRath, MacThòmais, Mhoireach, Moireach, Moireasdan, NicAoidh,
    NicAsgaill, NicCoinnich, NicDhòmhnaill, NicFhionghain, NicGill-Eain, NicLeòid, NicNèill, NicRath, Robasdan, Ros,
    Rothach, Siosal, Stiùbhart, Sutharlanach, t-Saoir, Urchardan
- usage: GB-welsh
  given: >-
    Aled, Alun, Aneirin, Angharad, Arwel, Bedwyr, Bethan, Bleddyn, Branwen, Cadwgan, Carys, Catrin, Ceri, Cynan,
    Dafydd, Delyth, Dewi, Dyfan, Dylan, Einion, Eirian, Eleri, Elfed, Elin, Eluned, Emlyn, Emrys, Emyr, Eurig,
    Ffion, Geraint, Gerallt, Gethin, Glenys, Gruffudd, Guto, Gwenllian, Gwenno, Gwilym, Gwyn, Gwyneth, Haf, Hefin,
    Heledd, Huw, Hywel, Iestyn, Ieuan, Ifor, Iolo, Iorwerth, Islwyn, Iwan, Llinos, Llywelyn, Lowri, Madog, Mair,
    Manon, Mared, Maredudd, Meinir, Meirion, Menna, Mererid, Myfanwy, Myrddin, Nerys, Nest, Nia, Osian, Owain,
    Rhian, Rhiannon, Rhisiart, Rhodri, Rhun, Rhys, Siân, Siôn, Sioned, Steffan, Taliesin, Tegid, Tudur, Twm, Wyn
  family: >-
    Anwyl, Bebb, Bevan, Beynon, Bowen, Davies, Edwards, Ellis, Evans, Griffiths, Gwilliam, Harries, Hopkins,
    Howells, Hughes, Humphreys, Huws, Ifans, James, Jenkins, Jones, Lewis, Lloyd, Llewellyn, Maddocks, Mathias,
    Meredith, Morgan, Morris, Owen, Parri, Parry, Phillips, Powell, Price, Prichard, Pritchard, Probert, Prosser,
    Prothero, Pugh, Puw, Rees, Richards, Roberts, Rowlands, Thomas, Vaughan, Walters, Watkins, Williams, Wynne
