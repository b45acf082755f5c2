- usage: KH
  given: >-
    Bopha, Borey, Bunthoeun, Chamroeun, Chanda, Channary, Chanthou, Chantrea, Chenda, Dara, Davy,
    Kalyan, Kanha, Kimsan, Kolab, Kosal, Kunthea, Leakhena, Makara, Maly, Monika, Narin, Neary, Panha,
    Phalla, Pheakdey, Phirun, Pisey, Piseth, Ponleu, Rachana, Rath, Ratana, Rithy, Rotha, Sambath,
    Samnang, Sarath, Saroeun, Savuth, Serey, Socheat, Sokha, Sokhom, Sokun, Sophal, Sophea, Sopheak,
    Sopheap, Sothea, Sothy, Sovann, Sovanna, Sreymom, Sreyneang, Sreypov, Thida, Vanna, Vannak, Veasna,
    Vibol, Vichea, Vicheka, Virak, Visal, Vuthy, ដារា, សុភា, បុប្ផា, វិបុល, សំណាង
  family: >-
    Chan, Chap, Chea, Chhay, Chhim, Chhun, Chey, Chum, Duong, Ear, Eng, Hak, Heng, Hok, Hor, Hun, Huot,
    Im, Keo, Khiev, Khieu, Kim, Kong, Krouch, Lim, Long, Ly, Mao, Meas, Men, Mom, Neak, Ngin, Nhem, Nop,
    Norodom, Nuon, Ouk, Oum, Pech, Pen, Phan, Pich, Prak, Prum, Ros, Sam, San, Sao, Seng, Sim, Sin,
    Sisowath, So, Sok, Som, Son, Soth, Suon, Tep, Thach, Touch, Ty, Ung, Uy, Van, Yim, Yin, Yos, សុខ,
    ចាន់, កែវ, ជា, ហេង, មាស
