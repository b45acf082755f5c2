- usage: US
  given: >-
    Aaron, Amy, Ashley, Barbara, Betty, Beverly, Bradley, Brandon, Brenda, Brittany, Bruce, Carl, Carlos, Carolyn,
    Chad, Cheryl, Cody, Craig, Cynthia, Dale, Darnell, Deborah, Denise, Dennis, Donald, Donna, Douglas, Dwight,
    Earl, Ethan, Eugene, Gary, Gloria, Gregory, Harold, Heather, Howard, Jacob, Jamal, Jason, Jeffrey, Jerry,
    Jessica, Jose, Joshua, Joyce, Juan, Justin, Kathleen, Keisha, Kevin, Kimberly, Kyle, Larry, Lauren, Linda, Lisa,
    Lori, Lynn, Marcus, Marilyn, Megan, Melissa, Michelle, Nancy, Nicole, Pamela, Ralph, Randy, Raymond, Ronald,
    Ryan, Sandra, Scott, Sharon, Shirley, Stephanie, Steven, Tammy, Tiffany, Todd, Travis, Tyler, Walter, Wayne,
    Zachary
  family: >-
    Alvarez, Bauer, Becker, Brooks, Bryant, Chen, Cohen, Coleman, Cruz, Davis, Diaz, Flores, Friedman, Garcia,
    Goldberg, Gomez, Gonzalez, Gupta, Gutierrez, Hansen, Hayes, Henderson, Hernandez, Hoffman, Jenkins, Kaplan,
    Katz, Kim, Klein, Kowalski, Larson, Levine, Liu, Long, Lopez, Martinez, Meyer, Morales, Murphy, Myers, Nelson,
    Nguyen, Olson, Ortiz, Park, Perez, Perry, Peterson, Ramirez, Reed, Reyes, Rivera, Rodriguez, Romano, Russo,
    Sanchez, Sanders, Schmidt, Schneider, Schultz, Schwartz, Shah, Shapiro, Singh, Snyder, Sullivan, Torres, Tran,
    Wagner, Wang, Washington, Weaver, Weiss, Wong, Wu, Yang, Zimmerman
