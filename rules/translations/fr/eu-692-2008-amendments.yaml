# The amendments of Regulation (EC) No 692/2008.
"3.3.1.1.1 net power of the motor": "3.3.1.1.1 puissance nette du moteur électrique"
"3.3.1.1.2 30-minute power of the motor": "3.3.1.1.2 puissance sur 30 minutes du moteur électrique"
"Net power": "Puissance nette"
"The measured {value} rounds to the certified {vehicle.power}.":
  "La puissance mesurée de {value} donne, après arrondi, la puissance certifiée de {vehicle.power}."
"The measured {value} differs from the certified {vehicle.power}. The tolerance is in UN Regulation No 85, which the rules do not hold.":
  "La puissance mesurée de {value} diffère de la puissance certifiée de {vehicle.power}. La tolérance figure dans le règlement ONU n° 85, que les règles ne reprennent pas."
"Regulation 136/2014 replaced the table of X without its row for hydrogen but kept the formula that needs it. The earlier value is used.":
  "Le règlement 136/2014 a remplacé le tableau de X en omettant la ligne de l’hydrogène, mais a conservé la formule qui en a besoin. La valeur antérieure est utilisée."
"Regulation 136/2014 replaced the list of atomic ratios without H2NG. The earlier formula is used.":
  "Le règlement 136/2014 a remplacé la liste des rapports atomiques en omettant le GN-H2. La formule antérieure est utilisée."
"E10 and B7 are compulsory": "Les carburants E10 et B7 sont obligatoires"
"Euro 6c includes the use of E10 and B7.": "La norme Euro 6c implique l’emploi des carburants E10 et B7."
"The dates for E10 and B7 are counted from those of Article 10(4) and (5) of Regulation 715/2007. An extension takes the date for all new vehicles.":
  "Les dates relatives à E10 et à B7 sont comptées à partir de celles de l’article 10, paragraphes 4 et 5, du règlement 715/2007. Une extension suit la date applicable à tous les véhicules neufs."
"Petrol E10": "Essence E10"
"Diesel B7": "Diesel B7"
"Preliminary particle number limit for direct injection":
  "Limite provisoire du nombre de particules en injection directe"
"First day on which the NOx after-treatment monitor needs the full ratio":
  "Premier jour où le moniteur de post-traitement des NOx doit atteindre le rapport complet"
"Longest time between two in-service checks": "Intervalle maximal entre deux contrôles en service"
"The longer interval is for an extension that needed no emissions test, taken as one that gives only certified type 1 values.":
  "L’intervalle le plus long vaut pour une extension qui n’a pas nécessité d’essai d’émissions ; est considérée comme telle celle qui ne fournit que des valeurs certifiées du type 1."
"Ethanol E75": "Éthanol E75"
"The one value for phosphorus spans both columns of the table; it is read as a maximum.":
  "L’unique valeur donnée pour le phosphore s’étend sur les deux colonnes du tableau ; elle est lue comme un maximum."
"Regulation (EU) No 630/2012 was read in its draft (Council document 5445/12). The adopted wording was not compared.":
  "Le règlement (UE) n° 630/2012 a été lu à l’état de projet (document 5445/12 du Conseil). Le texte adopté ne lui a pas été comparé."
"The text gives no Ocv for H2NG. It holds no oxygen, so 0 is taken.":
  "Le texte ne donne pas de valeur Ocv pour le GN-H2. Ce carburant ne contenant pas d’oxygène, la valeur 0 est retenue."
"Figure I.2.4, the tests that apply": "Figure I.2.4, essais applicables"
"A vehicle that is both bi-fuel and flex fuel takes the tests of both columns.":
  "Un véhicule à la fois à bicarburation et à carburant modulable est soumis aux essais des deux colonnes."
"For the time being, until there are requirements for biodiesel.":
  "À titre provisoire, dans l’attente de prescriptions pour le biodiesel."
"Petrol only before the dates of Article 10(6) of Regulation 715/2007; then both, with E75.":
  "Essence seulement avant les dates de l’article 10, paragraphe 6, du règlement 715/2007 ; ensuite les deux carburants, avec E75."
"On hydrogen, only NOx is determined.": "À l’hydrogène, seuls les NOx sont déterminés."
"The scans of Figure I.2.4 in the draft of Regulation 630/2012 are damaged. The figure is rebuilt from that of Regulation 136/2014, and agrees with every cell that can be read.":
  "Les numérisations de la figure I.2.4 du projet de règlement 630/2012 sont endommagées. La figure est reconstituée d’après celle du règlement 136/2014 et concorde avec toutes les cases lisibles."
"A member run on every reference gas takes no correction":
  "Un membre essayé avec tous les gaz de référence ne fait l’objet d’aucune correction"
"A base gas with its blend": "Un gaz de base et son mélange"
"The fuels on which an H2NG member is tested": "Carburants avec lesquels un membre au GN-H2 est essayé"
"An H2NG member needs a complete pair of runs on one base gas. Unless it is run on all four fuels, every run is corrected.":
  "Un membre au GN-H2 doit présenter une paire complète d’essais avec un même gaz de base. À moins qu’il ne soit essayé avec les quatre carburants, chaque essai est corrigé."
"The tests whose blend must hold the maximum share of hydrogen":
  "Essais dont le mélange doit contenir le pourcentage maximal d’hydrogène"
"Same maximum hydrogen share as the parent": "Même pourcentage maximal d’hydrogène que le véhicule parent"
"Both have: {vehicle.max_hydrogen}.": "Pour les deux véhicules : {vehicle.max_hydrogen}."
"The member has {vehicle.max_hydrogen}; the parent has {each(parent.vehicle.max_hydrogen for parent in family.parents)}.":
  "Membre de la famille : {vehicle.max_hydrogen} ; véhicule parent : {each(parent.vehicle.max_hydrogen for parent in family.parents)}."
"The text does not say whether a member may have another maximum hydrogen share than its parent.":
  "Le texte ne dit pas si un membre peut avoir un autre pourcentage maximal d’hydrogène que son véhicule parent."
"3.2.18.1 approval under Regulation 79/2009": "3.2.18.1 réception au titre du règlement 79/2009"
"3.2.18.2.1 make of the hydrogen control unit": "3.2.18.2.1 marque de l’unité de gestion pour l’hydrogène"
"3.2.18.2.2 type of the hydrogen control unit": "3.2.18.2.2 type de l’unité de gestion pour l’hydrogène"
"3.2.18.2.3 adjustments": "3.2.18.2.3 possibilités de réglage"
"3.2.18.3.1 catalyst at change-over": "3.2.18.3.1 catalyseur au changement de carburant"
"3.2.18.3.2 lay-out": "3.2.18.3.2 structure du système"
"3.2.18.3.3 symbol": "3.2.18.3.3 symbole"
"3.2.19.2 approval under UN Regulation No 110": "3.2.19.2 réception au titre du règlement ONU n° 110"
"3.2.19.3.1 make of the H2NG control unit": "3.2.19.3.1 marque de l’unité de gestion pour le GN-H2"
"3.2.19.3.2 type of the H2NG control unit": "3.2.19.3.2 type de l’unité de gestion pour le GN-H2"
"3.2.19.3.3 adjustments": "3.2.19.3.3 possibilités de réglage"
"3.2.19.4.1 catalyst at change-over": "3.2.19.4.1 catalyseur au changement de carburant"
"3.2.19.4.2 lay-out": "3.2.19.4.2 structure du système"
"3.2.19.4.3 symbol": "3.2.19.4.3 symbole"
"3.3.1 type of motor": "3.3.1 type du moteur électrique"
"3.3.1.1 hourly output": "3.3.1.1 puissance horaire"
"3.3.1.2 operating voltage": "3.3.1.2 tension de service"
"3.3.2.1 battery cells": "3.3.2.1 éléments de la batterie"
"3.3.2.2 battery mass": "3.3.2.2 masse de la batterie"
"3.3.2.3 battery capacity": "3.3.2.3 capacité de la batterie"
"3.3.2.4 battery position": "3.3.2.4 emplacement de la batterie"
"An electric motor drives the vehicle": "Un moteur électrique propulse le véhicule"
"Items of the information document": "Points de la fiche de renseignements"
"Stated: {information.fuels}.": "Indication fournie : {information.fuels}."
"The item names {information.fuels}, but the vehicle runs on {consumable_fuels}.":
  "La fiche indique : {information.fuels}. Or le véhicule utilise : {consumable_fuels}."
"The fuelling systems that the information document asks about":
  "Systèmes d’alimentation visés par la fiche de renseignements"
"Fuelling system": "Système d’alimentation"
"The answer for {line.fuel} is {fitted}, as the fuels say.":
  "La réponse pour {line.fuel} est « {fitted} », ce qui concorde avec les carburants."
"The answer for {line.fuel} is {fitted}, but the vehicle's fuels are {vehicle.fuels}.":
  "La réponse pour {line.fuel} est « {fitted} », alors que le véhicule utilise : {vehicle.fuels}."
"Maximum hydrogen share in the information document": "Pourcentage maximal d’hydrogène dans la fiche de renseignements"
"The item says {value}, but the vehicle's maximum is {vehicle.max_hydrogen}.":
  "La fiche indique {value}, alors que le maximum du véhicule est de {vehicle.max_hydrogen}."
"Electric range in the information document": "Autonomie électrique dans la fiche de renseignements"
"The item says {value}, but the tests give only {measured}.":
  "La fiche indique {value}, alors que les essais ne donnent que {measured}."
"The stated electric range agrees with the tests if it is not more than the range measured.":
  "L’autonomie électrique indiquée concorde avec les essais si elle ne dépasse pas l’autonomie mesurée."
"Electric energy figures to be stated": "Valeurs d’énergie électrique à indiquer"
"Stated electric energy consumption": "Consommation d’énergie électrique indiquée"
"Stated weighted energy against its two conditions": "Énergie pondérée indiquée au regard de ses deux conditions"
"The two conditions give {computed}, which fits the stated {value}.":
  "Les deux conditions donnent {computed}, ce qui concorde avec la valeur indiquée de {value}."
"The two conditions give {computed}, but {value} is stated.":
  "Les deux conditions donnent {computed}, alors que la valeur indiquée est {value}."
