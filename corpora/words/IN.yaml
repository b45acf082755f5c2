- usage: IN-north
  given: >-
    Abhishek, Ajay, Ajit, Alok, Amit, Amitabh, Anil, Anupam, Arun, Arvind, Ashok, Ashutosh, Atul, Bhupen, Bijay,
    Bimal, Birendra, Chandrakant, Debashis, Deepak, Devendra, Dilip, Dinesh, Ganesh, Gaurav, Girish, Govind, Harish,
    Hemant, Hiren, Jagdish, Jayant, Jitendra, Kailash, Kamal, Madhav, Mahendra, Mahesh, Manish, Manoj, Mukesh,
    Narendra, Naresh, Nitin, Om, Pankaj, Prabhat, Pradeep, Pramod, Pranab, Prashant, Rahul, Rajendra, Rajesh, Rajiv,
    Rakesh, Ramesh, Ravindra, Sachin, Sandeep, Sanjay, Satish, Satyendra, Shankar, Sharad, Shyam, Subhash, Sudhir,
    Sunil, Surendra, Suresh, Tapan, Uday, Umesh, Vasant, Vijay, Vikram, Vinod, Vishnu, Vivek, Yashwant, Anita,
    Anjali, Aparna, Archana, Asha, Geeta, Indira, Jyoti, Kavita, Madhuri, Mamata, Manju, Meena, Neha, Nirmala,
    Pooja, Pratibha, Priya, Rekha, Sarita, Shobha, Smita, Sudha, Sunita, Sushma, Usha, Vandana, अनिल, अजय, अमित,
    अशोक, दिनेश, महेश, मनोज, नरेंद्र, राजेंद्र, राजेश, राकेश, रमेश, संजय, सुनील, सुरेश, विजय, विनोद, कृष्ण, हरि,
    शिव, श्याम, उषा, सुनीता, सुधा, आशा, गीता
  family: >-
    Agarwal, Agrawal, Apte, Arora, Awasthi, Banerjee, Bansal, Barua, Basu, Behera, Bhagat, Bhargava, Bhatia,
    Bhatnagar, Bhatt, Bhattacharya, Bhosale, Bora, Bose, Chakraborty, Chatterjee, Chaturvedi, Chauhan, Chavan,
    Chopra, Choudhury, Dasgupta, Dave, Desai, Deshmukh, Deshpande, Dixit, Dubey, Dutta, Dwivedi, Gaikwad, Gandhi,
    Ganguly, Garg, Ghosh, Goel, Gogoi, Gokhale, Goswami, Gupta, Hazarika, Jadhav, Jain, Jha, Joshi, Kale, Kalita,
    Kapoor, Kaul, Khanna, Kulkarni, Mahapatra, Majumdar, Malhotra, Mathur, Mehra, Mehta, Mishra, Misra, Mitra, Modi,
    Mohanty, Mukherjee, Nayak, Pandey, Pandya, Panigrahi, Parekh, Patel, Pathak, Patil, Patnaik, Pawar, Rastogi,
    Rathore, Roy, Sahoo, Saikia, Sarkar, Saxena, Sen, Sengupta, Shah, Sharma, Shinde, Shukla, Singh, Sinha,
    Srivastava, Tandon, Thakkar, Tiwari, Tripathi, Trivedi, Tyagi, Upadhyay, Verma, Vyas, Yadav, शर्मा, वर्मा,
    गुप्ता, गुप्त, मिश्र, सिंह, तिवारी, त्रिपाठी, द्विवेदी, चतुर्वेदी, शुक्ल, पांडेय, जोशी, यादव, जैन, अग्रवाल,
    श्रीवास्तव, सक्सेना, पाटील, देशपांडे, कुलकर्णी
- usage: IN-south
  given: >-
    Achutha, Anantha, Appa, Balakrishna, Bhaskara, Chandrasekhara, Damodara, Gopala, Govinda, Hanumantha,
    Janardhana, Kesava, Krishna, Kunhiraman, Lakshmana, Madhava, Nageswara, Narasimha, Narayana, Padmanabha,
    Parameswaran, Raghava, Raghavendra, Rama, Ramachandra, Ranga, Sankara, Sankaran, Seshagiri, Sreedhara,
    Srinivasa, Subba, Subrahmanya, Sundara, Vasudeva, Velu, Venkata, Venkateswara, Karthik, Senthil, Murali, Padma,
    Lakshmi, Meenakshi, Lalitha, Revathi, Vasantha, Tirunelveli, Thanjavur, Kumbakonam, Madurai, Palghat, Mysore,
    Bellary, Nellore, Kottayam, Calicut
  family: >-
    Annamalai, Arumugam, Balachandran, Balakrishnan, Balasubramanian, Chandrasekaran, Chidambaram, Ganesan,
    Gopalakrishnan, Gopalan, Govindarajan, Jayaraman, Kannan, Krishnamurthy, Krishnan, Krishnaswamy, Kurian,
    Mahadevan, Murthy, Murugan, Muthusamy, Nagarajan, Narasimhan, Narayanan, Natarajan, Padmanabhan, Palanisamy,
    Parthasarathy, Raghavan, Rajagopalan, Rajan, Ramachandran, Ramakrishnan, Raman, Ramanathan, Ramanujam,
    Ramaswamy, Rangarajan, Satyanarayana, Selvaraj, Seshadri, Shanmugam, Sivakumar, Srinivasan, Subramaniam,
    Subramanian, Sukumaran, Sundaram, Swaminathan, Unnikrishnan, Vaidyanathan, Varghese, Vasudevan, Venkataraman,
    Venkatesan, Venugopal, Viswanathan, Rao, Reddy, Nair, Menon, Pillai, Iyer, Iyengar, Naidu, Gowda, Shetty, Hegde
- usage: IN-punjabi
  given: >-
    Ajit, Amarjit, Amrik, Avtar, Balbir, Baldev, Baljit, Balwant, Balwinder, Bhupinder, Charanjit, Dalip, Daljit,
    Darshan, Davinder, Gurbachan, Gurcharan, Gurdev, Gurdial, Gurmeet, Gurnam, Gurpreet, Harbans, Harbhajan,
    Hardeep, Harjit, Harpreet, Inderjit, Jagjit, Jarnail, Jasbir, Jaswant, Jaswinder, Joginder, Karnail, Kartar,
    Kirpal, Kuldip, Kulwant, Lakhwinder, Manjit, Manpreet, Mohinder, Narinder, Navdeep, Paramjit, Pritam, Rajinder,
    Ranjit, Santokh, Satnam, Sukhdev, Sukhwinder, Surinder, Surjit, Tarlochan, Tejinder
  family: >-
    Ahluwalia, Atwal, Aulakh, Bains, Bajwa, Bedi, Bhullar, Brar, Chahal, Cheema, Deol, Dhaliwal, Dhillon, Dhindsa,
    Duggal, Garewal, Gill, Grewal, Johal, Kahlon, Kang, Khaira, Kohli, Maan, Mann, Pannu, Randhawa, Sahni, Saini,
    Sandhu, Sangha, Sekhon, Sethi, Sidhu, Sodhi, Sohal, Toor, Uppal, Virk, Walia
