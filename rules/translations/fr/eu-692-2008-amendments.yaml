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
"Multi-stage approval": "Réception en plusieurs étapes"
"For an incomplete or completed N1 vehicle only.": "Uniquement pour un véhicule N1 incomplet ou complété."
"Submitted to multi-stage approval": "Soumis à une réception en plusieurs étapes"
"Mass of the base vehicle in running order": "Masse du véhicule de base en ordre de marche"
"Default added mass": "Masse ajoutée par défaut"
"What the dossier gives of a multi-stage approval": "Indications du dossier sur la réception en plusieurs étapes"
"The dossier claims a multi-stage approval, or gives its masses":
  "Le dossier déclare une réception en plusieurs étapes ou en donne les masses"
"The masses of a multi-stage approval are given, yet the vehicle is said not to be submitted to one.":
  "Les masses d’une réception en plusieurs étapes sont indiquées, alors que le véhicule est déclaré ne pas y être soumis."
"The multi-stage procedure is for category N1 only, and this vehicle is {vehicle.category}.":
  "La procédure en plusieurs étapes ne vaut que pour la catégorie N1, et ce véhicule est de catégorie {vehicle.category}."
"The vehicle is an N1 submitted to multi-stage approval.":
  "Le véhicule est un N1 soumis à une réception en plusieurs étapes."
"Test mass of a multi-stage vehicle": "Masse d’essai d’un véhicule construit en plusieurs étapes"
"The formula for the default added mass could not be read. Confirm that it gives {multi_stage.added_mass} for this base vehicle of {multi_stage.base_mass}, and that CO2 and consumption were tested with that mass added.":
  "La formule de la masse ajoutée par défaut n’a pas pu être lue. Confirmez qu’elle donne {multi_stage.added_mass} pour ce véhicule de base de {multi_stage.base_mass}, et que le CO2 et la consommation ont été mesurés avec cette masse ajoutée."
"Regulations (EU) 2016/427 and 2016/646, on real driving emissions, were not read, and their dates are unverified. What they ask is left to review.":
  "Les règlements (UE) 2016/427 et 2016/646, sur les émissions en conditions de conduite réelles, n’ont pas été lus, et leurs dates ne sont pas vérifiées. Leurs exigences sont soumises à examen."
"A new type with a combustion engine": "Nouveau type à moteur à combustion"
"Real driving emissions": "Émissions en conditions de conduite réelles"
"A new type needs a test on the road with portable equipment, for monitoring. These rules do not hold it. Confirm that it was made and reported.":
  "Un nouveau type doit subir un essai sur route avec un équipement portable, à des fins de surveillance. Ces règles ne le contiennent pas. Confirmez qu’il a été réalisé et communiqué."
"NOx on the road": "NOx sur route"
"{stage} limits NOx on the road, over the urban part and the whole trip, to the type 1 limit times a conformity factor. These rules cannot judge a trip. Confirm that the trips are valid and within that limit.":
  "La norme {stage} limite les NOx sur route, sur la partie urbaine et sur l’ensemble du parcours, à la limite de type 1 multipliée par un facteur de conformité. Ces règles ne peuvent pas évaluer un parcours. Confirmez que les parcours sont valides et respectent cette limite."
"Emission strategies": "Stratégies de limitation des émissions"
"Confirm that the manufacturer has supplied the extended documentation on its base and auxiliary emission strategies.":
  "Confirmez que le constructeur a fourni le dossier d’information étendu sur ses stratégies de base et auxiliaires de limitation des émissions."
"Regulation (EU) 2017/1151": "règlement (UE) 2017/1151"
"Regulation (EU) 2024/1257 (Euro 7)": "règlement (UE) 2024/1257 (Euro 7)"
"First day on which this regulation is closed": "Premier jour où le présent règlement est fermé"
"Day of the repeal": "Jour de l’abrogation"
"First day on which Euro 7 applies": "Premier jour d’application de la norme Euro 7"
"An extension takes the date for all new vehicles. The later dates for small-volume manufacturers are not held.":
  "Une extension suit la date applicable à tous les véhicules neufs. Les dates plus tardives des petits constructeurs ne sont pas prises en compte."
"The act that applies instead": "Acte applicable à sa place"
"This regulation takes no new types of this class":
  "Le présent règlement n’admet plus de nouveaux types de cette classe"
"The copy of Appendix 6 calls ZY battery electric, like ZX. It is read as fuel cell, as before.":
  "La copie de l’appendice 6 attribue ZY aux véhicules électriques à batterie, comme ZX. Ce caractère est lu comme celui des piles à combustible, comme auparavant."
"Regulation (EC) No 692/2008 was repealed on {repeal_day}. The act that applies is {later_act}.":
  "Le règlement (CE) n° 692/2008 a été abrogé le {repeal_day}. L’acte applicable est le {later_act}."
"Regulation (EC) No 692/2008 closed to all new vehicles of this class on {regulation_closes.new_vehicles}. The act that applies is {later_act}.":
  "Le règlement (CE) n° 692/2008 est fermé à tous les véhicules neufs de cette classe depuis le {regulation_closes.new_vehicles}. L’acte applicable est le {later_act}."
"Regulation (EC) No 692/2008 closed to new types of this class on {regulation_closes.new_types}. The act that applies is {later_act}.":
  "Le règlement (CE) n° 692/2008 est fermé aux nouveaux types de cette classe depuis le {regulation_closes.new_types}. L’acte applicable est le {later_act}."
"Since {regulation_closes.new_types}, {later_act} applies to new types of this class, and extensions are not among the purposes left to Regulation (EC) No 692/2008. Decide whether one may be granted before {regulation_closes.new_vehicles}.":
  "Depuis le {regulation_closes.new_types}, le {later_act} s’applique aux nouveaux types de cette classe, et les extensions ne figurent pas parmi les fins auxquelles le règlement (CE) n° 692/2008 reste applicable. Décidez si une extension peut être accordée avant le {regulation_closes.new_vehicles}."
