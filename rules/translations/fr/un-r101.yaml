# UN Regulation No 101.
"UN Regulation No 101, CO2, fuel consumption, electric energy consumption and range":
  "Règlement ONU n° 101, CO2, consommation de carburant, consommation d’énergie électrique et autonomie"
"Only two amending texts of UN Regulation No 101 could be read, and the one of 2008 is a proposal. No date of entry into force is known for them, so these rules apply at any date.":
  "Seuls deux textes modifiant le règlement ONU n° 101 ont pu être lus, et celui de 2008 est une proposition. Leur date d’entrée en vigueur étant inconnue, ces règles s’appliquent à toute date."
"Communication (Annex 4)": "Communication (annexe 4)"
"The copy of the compressibility table in this text has its axis labels swapped and three decimals. The four-decimal table of the EU text is used.":
  "Dans ce texte, le tableau de compressibilité a les intitulés de ses axes intervertis et ne compte que trois décimales. Le tableau à quatre décimales du texte de l’Union est utilisé."
"The 2008 proposal allows E5 and B5 beside the fuels without biofuel.":
  "La proposition de 2008 admet E5 et B5 à côté des carburants sans biocarburant."
"Category {vehicle.category} is in scope.": "La catégorie {vehicle.category} entre dans le champ d’application."
"The regulation is understood to cover M1 and N1, but its paragraph 1 could not be read. Confirm that it covers {vehicle.category}.":
  "Le règlement est réputé couvrir les catégories M1 et N1, mais son paragraphe 1 n’a pas pu être lu. Confirmez qu’il couvre la catégorie {vehicle.category}."
"Table A, the fuels on which consumption is tested": "Tableau A, carburants avec lesquels la consommation est mesurée"
"The vehicle's fuels on which consumption is tested":
  "Carburants du véhicule avec lesquels la consommation est mesurée"
"The vehicle's row of Table A": "Ligne du véhicule dans le tableau A"
"Tested on": "Essayé avec"
"the prescribed shifting points": "les points de changement de rapport prescrits"
"the handbook and the shift indicator": "le manuel d’utilisation et l’indicateur de changement de rapport"
"the cycle for automatic transmissions": "le cycle prévu pour les boîtes automatiques"
"special shifting strategy": "stratégie particulière de changement de rapport"
"How the gears of a hybrid are changed": "Mode de changement de rapport d’un hybride"
"Gear changes of a hybrid": "Changements de rapport d’un hybride"
"The runs followed {gear_shift_due}.": "Les essais ont suivi {gear_shift_due}."
"With this transmission the runs must follow {gear_shift_due}.":
  "Avec cette boîte de vitesses, les essais doivent suivre {gear_shift_due}."
"Exhaust method for hydrogen": "Méthode des gaz d’échappement pour l’hydrogène"
"The vehicle has a combustion engine only.": "Le véhicule est mû uniquement par un moteur à combustion."
"Under this regulation the exhaust method is for vehicles with a combustion engine only.":
  "Dans ce règlement, la méthode des gaz d’échappement est réservée aux véhicules mus uniquement par un moteur à combustion."
"Reference gas chosen for the net power": "Gaz de référence choisi pour la puissance nette"
"For a vehicle on LPG or natural gas, under UN Regulation No 85.":
  "Pour un véhicule au GPL ou au gaz naturel, selon le règlement ONU n° 85."
"Design and assembly": "Conception et montage"
"Confirm that the parts that bear on CO2, fuel or electric energy are designed, built and assembled to keep the vehicle compliant in normal use, vibration included.":
  "Confirmez que les éléments qui influent sur le CO2, le carburant ou l’énergie électrique sont conçus, construits et montés de façon que le véhicule reste conforme en utilisation normale, malgré les vibrations."
"What the tests take from Annex 4a of UN Regulation No 83":
  "Ce que les essais reprennent de l’annexe 4a du règlement ONU n° 83"
"the type 1 procedure and its conditions": "la procédure de l’essai de type 1 et ses conditions"
"the conditions of the type 1 test": "les conditions de l’essai de type 1"
"the analysis of the exhaust gases": "l’analyse des gaz d’échappement"
"Test procedure": "Procédure d’essai"
"These rules do not hold Annex 4a of UN Regulation No 83. Confirm that the runs followed it in this: {procedure_due}.":
  "Ces règles ne contiennent pas l’annexe 4a du règlement ONU n° 83. Confirmez que les essais l’ont suivie sur ce point : {procedure_due}."
"Dynamometer for the electric range": "Banc à rouleaux pour l’autonomie électrique"
"Confirm that the range was measured on a dynamometer set by Appendices 1, 6 and 7 of Annex 4a to UN Regulation No 83.":
  "Confirmez que l’autonomie a été mesurée sur un banc réglé selon les appendices 1, 6 et 7 de l’annexe 4a du règlement ONU n° 83."
"Choice of the reference gas": "Choix du gaz de référence"
"Confirm that {fuel} is the gas that the manufacturer chose for measuring the net power, or name that gas under information.net_power_gas.":
  "Confirmez que {fuel} est le gaz choisi par le constructeur pour mesurer la puissance nette, ou indiquez ce gaz sous information.net_power_gas."
"The net power was measured on {chosen}, but consumption on {fuel}. Decide whether these runs may count.":
  "La puissance nette a été mesurée avec {chosen}, mais la consommation avec {fuel}. Décidez si ces essais peuvent être pris en compte."
"{fuel} is the gas chosen for measuring the net power.":
  "{fuel} est le gaz choisi pour mesurer la puissance nette."
"The 2008 proposal ties the reference gas to the one used for the net power. The later amendment rewords the paragraph without that sentence, so another gas is left to review.":
  "La proposition de 2008 lie le gaz de référence à celui utilisé pour la puissance nette. L’amendement ultérieur reformule le paragraphe sans cette phrase ; un autre gaz est donc soumis à examen."
