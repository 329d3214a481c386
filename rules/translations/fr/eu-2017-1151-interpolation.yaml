# Regulation 2017/1151: the cycles, the interpolation family, and hybrid, electric and fuel cell vehicles.
"class 1": "classe 1"
"class 2": "classe 2"
"class 3a": "classe 3a"
"class 3b": "classe 3b"
"Cycle driven": "Cycle parcouru"
"Leave it out to take the class that power, mass and speed give.":
  "À omettre pour prendre la classe que donnent la puissance, la masse et la vitesse."
"The type 1 runs": "Les essais du type 1"
"The dossier has a measured type 1 run": "Le dossier comporte un essai du type 1 mesuré"
"Ratio of power to mass Pmr": "Rapport puissance/masse Pmr"
"Class of the vehicle": "Classe du véhicule"
"A class of cycle": "Une classe de cycle"
"Order of the classes": "Ordre des classes"
"Class of the cycle": "Classe du cycle"
"The cycle of {cycle_class} was driven, but the vehicle is of {class_due}.":
  "Le cycle de la {cycle_class} a été parcouru, mais le véhicule est de la {class_due}."
"A vehicle that reaches 120 km/h drives the cycle of class 3b, not 3a.":
  "Un véhicule qui atteint 120 km/h parcourt le cycle de la classe 3b, et non 3a."
"The vehicle is of {class_due}. Confirm that the cycle of {cycle_class} was driven with the authority's consent, or because the speed is capped.":
  "Le véhicule est de la {class_due}. Confirmez que le cycle de la {cycle_class} a été parcouru avec l’accord de l’autorité, ou parce que la vitesse est limitée."
"The vehicle drives the cycle of {cycle_class}.": "Le véhicule parcourt le cycle de la {cycle_class}."
"Class of the cycle before 2019": "Classe du cycle avant 2019"
"The text as first adopted may not have taken 75 kg off the mass. The vehicle would then be of a lower class. Confirm its class.":
  "Le texte initial ne retranchait peut-être pas 75 kg de la masse. Le véhicule serait alors d’une classe inférieure. Confirmez sa classe."
"Figures of the downscaling": "Paramètres du réajustement de la vitesse"
"Highest power that the cycle requires": "Puissance maximale requise par le cycle"
"The equations of the downscaling factor were not in the copy read. They are those of a later draft of UN Regulation No 154.":
  "Les équations du facteur de réajustement manquaient dans la copie lue. Ce sont celles d’un projet ultérieur du règlement ONU no 154."
"Downscaling factor fdsc": "Facteur de réajustement fdsc"
"The cycle is downscaled": "Le cycle est réajusté"
"Highest speed of the cycle": "Vitesse maximale du cycle"
"The vehicle cannot reach the cycle's highest speed": "Le véhicule ne peut pas atteindre la vitesse maximale du cycle"
"The cycle of a test vehicle is downscaled or capped":
  "Le cycle d’un véhicule d’essai est réajusté ou à vitesse limitée"
"Downscaling": "Réajustement de la vitesse"
"The downscaling factor is {value}. The downscaled cycle is not recomputed: confirm the trace driven, and the distances and energies that rest on it.":
  "Le facteur de réajustement est de {value}. Le cycle réajusté n’est pas recalculé : confirmez la courbe suivie, ainsi que les distances et les énergies qui en dépendent."
"Capped speed": "Vitesse limitée"
"The vehicle reaches {vehicle.top_speed}, and the cycle {cycle_top_speed}. The capped cycle is not recomputed: confirm the trace driven, and the energies that rest on it.":
  "Le véhicule atteint {vehicle.top_speed}, et le cycle {cycle_top_speed}. Le cycle à vitesse limitée n’est pas recalculé : confirmez la courbe suivie et les énergies qui en dépendent."
"Road loads": "Résistances à l’avancement"
"Test mass": "Masse d’essai"
"Road load coefficient f0": "Coefficient de résistance à l’avancement f0"
"Road load coefficient f1": "Coefficient de résistance à l’avancement f1"
"Road load coefficient f2": "Coefficient de résistance à l’avancement f2"
"Rolling resistance": "Résistance au roulement"
"As measured; of unlike axles, the mean by their share of the mass.":
  "Telle que mesurée ; si les essieux diffèrent, la moyenne selon leur part de la masse."
"Difference in CdA from vehicle L": "Écart de CdA par rapport au véhicule L"
"The road load of a test vehicle": "La résistance à l’avancement d’un véhicule d’essai"
"The test vehicles whose road load is given": "Les véhicules d’essai dont la résistance à l’avancement est donnée"
"A speed": "Une vitesse"
"An acceleration": "Une accélération"
"Driving force": "Force motrice"
"The target trace, from each second to the next": "La courbe visée, d’une seconde à la suivante"
"The driving force is positive": "La force motrice est positive"
"Each second's distance d, alone and times v, v² and a":
  "La distance d de chaque seconde, seule et multipliée par v, v² et a"
"Energy demand": "Demande d’énergie"
"Sd, Sdv, Sdv2 and Sda are the sums of d, d × v, d × v² and d × a over the seconds in which the driving force is positive, with d in m, v in km/h and a in m/s².":
  "Sd, Sdv, Sdv2 et Sda sont les sommes de d, d × v, d × v² et d × a sur les secondes où la force motrice est positive, avec d en m, v en km/h et a en m/s²."
"Energy demand of the test vehicle": "Demande d’énergie du véhicule d’essai"
"Cycle energy demand": "Demande d’énergie sur le cycle"
"Road load": "Résistance à l’avancement"
"Test mass against the mass in running order": "Masse d’essai au regard de la masse en ordre de marche"
"The test mass of vehicle H, {road_loads.H.test_mass}, is less than the mass in running order of {vehicle.mass_in_running_order} plus 25 kg.":
  "La masse d’essai du véhicule H, {road_loads.H.test_mass}, est inférieure à la masse en ordre de marche de {vehicle.mass_in_running_order} plus 25 kg."
"Class 1 cycle": "Cycle de la classe 1"
"Class 2 cycle": "Cycle de la classe 2"
"Class 3a cycle": "Cycle de la classe 3a"
"Class 3b cycle": "Cycle de la classe 3b"
"The target trace": "La courbe visée"
"When the phase starts and ends": "Début et fin de la phase"
"The second belongs to the phase": "La seconde appartient à la phase"
"One cycle of a test": "Un cycle d’un essai"
"A phase of that cycle": "Une phase de ce cycle"
"The charge-depleting runs of one test vehicle": "Les essais en épuisement de la charge d’un véhicule d’essai"
"The test vehicles that have a charge-depleting run":
  "Les véhicules d’essai qui ont un essai en épuisement de la charge"
"The fuels on which a plug-in hybrid ran": "Les carburants sur lesquels un hybride rechargeable a été essayé"
"Tests in both operating conditions": "Essais dans les deux conditions de fonctionnement"
"Runs in the dossier: {count(found)}.": "Essais dans le dossier : {count(found)}."
"Cycles against the kind of run": "Cycles au regard du genre d’essai"
"The run is charge-depleting, but the powertrain is: {vehicle.powertrain}. The run was not judged.":
  "L’essai est en épuisement de la charge, mais le groupe motopropulseur est : {vehicle.powertrain}. L’essai n’a pas été jugé."
"The run has cycles or energy from the mains, but is not marked as charge-depleting. They were not judged.":
  "L’essai comporte des cycles ou de l’énergie du secteur, mais n’est pas marqué en épuisement de la charge. Ils n’ont pas été jugés."
"Result of the cycle": "Résultat du cycle"
"THC of the cycle": "HCT du cycle"
"Result of the cycle with Ki and deterioration": "Résultat du cycle avec Ki et détérioration"
"Share of the limit up to which one charge-depleting test is enough":
  "Part de la limite jusqu’à laquelle un seul essai en épuisement de la charge suffit"
"Type 1 result, charge-depleting": "Résultat du type 1, en épuisement de la charge"
"A cycle is above the limit of {limit}. Each cycle must meet it.":
  "Un cycle dépasse la limite de {limit}. Chaque cycle doit la respecter."
"A charge-depleting run has no cycles yet.": "Un essai en épuisement de la charge n’a pas encore de cycles."
"The test has one cycle, and {value} is above {depleting_share} × the limit of {limit}. At least one more run is needed.":
  "L’essai n’a qu’un cycle, et {value} dépasse {depleting_share} × la limite de {limit}. Il faut au moins un essai de plus."
"Each cycle meets the limit of {limit} as measured, but with Ki and deterioration one reaches {max(corrected)}. Decide whether they apply.":
  "Chaque cycle respecte la limite de {limit} tel que mesuré, mais avec Ki et la détérioration l’un d’eux atteint {max(corrected)}. Décidez s’ils s’appliquent."
"The highest cycle, {value}, is within the limit of {limit}, also with Ki and deterioration.":
  "Le cycle le plus élevé, {value}, respecte la limite de {limit}, y compris avec Ki et la détérioration."
"Table A8/8 holds the charge-depleting cycles against the limits without Ki or deterioration, while Sub-Annex 6 corrects every result. A cycle fails on its measured value, and is put to a person if only the corrected one is too high.":
  "Le tableau A8/8 compare les cycles en épuisement de la charge aux limites sans Ki ni détérioration, alors que la sous-annexe 6 corrige tous les résultats. Un cycle échoue sur sa valeur mesurée, et il est soumis à une personne si seule la valeur corrigée est trop élevée."
"Relative electric energy change REEC": "Variation relative d’énergie électrique REEC"
"The cycles that meet the break-off criterion": "Les cycles qui remplissent le critère de déconnexion"
"Number of the transition cycle": "Numéro du cycle de transition"
"The test has a transition cycle": "L’essai a un cycle de transition"
"End of the charge-depleting test": "Fin de l’essai en épuisement de la charge"
"No cycle changes the battery's energy by less than 4 % of the cycle's demand. The test must go on until one does.":
  "Aucun cycle ne fait varier l’énergie de la batterie de moins de 4 % de la demande du cycle. L’essai doit se poursuivre jusqu’à un tel cycle."
"The first cycle already meets the break-off criterion, so there is no transition cycle. Check that the battery was full, and the unit of its energy.":
  "Le premier cycle remplit déjà le critère de déconnexion ; il n’y a donc pas de cycle de transition. Vérifiez que la batterie était pleine, ainsi que l’unité de son énergie."
"The test ends with cycle {transition_cycle + 1}, but has {count(run.cycles)} cycles. The later ones count for the limits only. Check their battery energy.":
  "L’essai prend fin au cycle {transition_cycle + 1}, mais compte {count(run.cycles)} cycles. Les suivants ne comptent que pour les limites. Vérifiez leur énergie de batterie."
"Cycle {value} is the transition cycle, and the next confirms it.":
  "Le cycle {value} est le cycle de transition, et le suivant le confirme."
"A vehicle that cannot sustain its charge over a whole cycle ends the test otherwise. Those rules are not held.":
  "Un véhicule incapable de maintenir sa charge sur un cycle entier termine l’essai autrement. Ces règles ne sont pas reprises."
"Transition cycle of the test vehicle": "Cycle de transition du véhicule d’essai"
"Every charge-depleting run has the same transition cycle":
  "Tous les essais en épuisement de la charge ont le même cycle de transition"
"Transition cycle of repeated tests": "Cycle de transition des essais répétés"
"The runs have the same transition cycle.": "Les essais ont le même cycle de transition."
"Runs can be averaged only if they have the same transition cycle. Theirs are: {each(transition_cycle for run in depleting_runs)}. Repeat the one that differs.":
  "La moyenne des essais exige un même cycle de transition. Les leurs sont : {each(transition_cycle for run in depleting_runs)}. Répétez celui qui diffère."
"Difference in the number of charge-depleting cycles": "Écart du nombre de cycles en épuisement de la charge"
"Charge-depleting cycles of the family": "Cycles en épuisement de la charge de la famille"
"The charge-depleting runs can be weighted": "Les essais en épuisement de la charge peuvent être pondérés"
"The cycles that are weighted": "Les cycles qui sont pondérés"
"The hydrogen on which a fuel cell vehicle ran": "L’hydrogène sur lequel un véhicule à pile à combustible a été essayé"
"The hydrogen was not weighed": "L’hydrogène n’a pas été pesé"
"Hydrogen consumption, by weighing": "Consommation d’hydrogène, par pesée"
"Hydrogen consumption before the battery correction": "Consommation d’hydrogène avant la correction liée à la batterie"
"The consumption is corrected for the battery": "La consommation est corrigée du bilan de la batterie"
"Hydrogen consumption of the run": "Consommation d’hydrogène de l’essai"
"Method of the fuel cell test": "Méthode de l’essai de la pile à combustible"
"The hydrogen must be weighed unless the authority agrees to another method.":
  "L’hydrogène doit être pesé, sauf si l’autorité accepte une autre méthode."
"The consumption is not corrected for the battery. Confirm that measurements show its balance to have no effect.":
  "La consommation n’est pas corrigée du bilan de la batterie. Confirmez que des mesures montrent qu’il est sans effet."
"The authority agreed to a method other than weighing.": "L’autorité a accepté une autre méthode que la pesée."
"Plug-in fuel cell vehicle": "Véhicule à pile à combustible rechargeable"
"The rules do not hold the charge-depleting test of a fuel cell vehicle. Confirm its results by hand.":
  "Les règles ne reprennent pas l’essai en épuisement de la charge d’un véhicule à pile à combustible. Confirmez ses résultats à la main."
"Cycles": "Cycles"
"cycle {number}": "cycle {number}"
"Of a charge-depleting test, every cycle, with the confirmation cycle last. Of an electric vehicle, each whole cycle.":
  "Pour un essai en épuisement de la charge, tous les cycles, celui de confirmation en dernier. Pour un véhicule électrique, chaque cycle entier."
"Of a plug-in hybrid, the distance until the engine first uses fuel. Of an electric vehicle, the cycles give it.":
  "Pour un hybride rechargeable, la distance jusqu’à ce que le moteur consomme du carburant. Pour un véhicule électrique, les cycles la donnent."
"Of an electric vehicle. The cycles give it; a certificate states it.":
  "Pour un véhicule électrique. Les cycles la donnent ; un certificat l’indique."
"Procedure of the range test": "Procédure de l’essai d’autonomie"
"Of an electric vehicle.": "Pour un véhicule électrique."
"Usable battery energy": "Énergie utilisable de la batterie"
"All that the battery gave until the break-off.": "Tout ce que la batterie a fourni jusqu’à la déconnexion."
"Speed of the constant segments": "Vitesse des segments à vitesse constante"
"Battery energy left after the second dynamic segment":
  "Énergie restant dans la batterie après le second segment dynamique"
"Hydrogen used": "Hydrogène consommé"
"Of a fuel cell vehicle: the tank's mass before the test, less that after.":
  "Pour un véhicule à pile à combustible : la masse du réservoir avant l’essai, moins celle d’après."
"Fuel correction coefficient Kfuel": "Coefficient de correction du carburant Kfuel"
"Of a fuel cell vehicle, in kg/100 km for each Wh/km.":
  "Pour un véhicule à pile à combustible, en kg/100 km par Wh/km."
"Declared charge-depleting CO2": "CO2 déclaré en épuisement de la charge"
"Stated weighted CO2": "CO2 pondéré indiqué"
"Optional. It is held against the tests.": "Facultatif. Il est comparé aux essais."
"The electricity on which an electric vehicle ran": "L’électricité sur laquelle un véhicule électrique a été essayé"
"The measured runs of an electric vehicle": "Les essais mesurés d’un véhicule électrique"
"Battery energy used in the cycle": "Énergie de la batterie consommée sur le cycle"
"Consumption from the battery in the cycle": "Consommation à la batterie sur le cycle"
"Weighting factor of the first cycle": "Facteur de pondération du premier cycle"
"Weighted consumption from the battery": "Consommation pondérée à la batterie"
"Pure electric range PER": "Autonomie en mode électrique pur PER"
"The run's result; of a stated and a calculated one, the less favourable":
  "Le résultat de l’essai ; entre la valeur indiquée et la valeur calculée, la moins favorable"
"Procedure that the range calls for": "Procédure qu’appelle l’autonomie"
"Lowest speed of the constant segments": "Vitesse minimale des segments à vitesse constante"
"The run has no cycles yet.": "L’essai n’a pas encore de cycles."
"The range of vehicle H calls for this procedure: {procedure_due}. Repeat the test with it.":
  "L’autonomie du véhicule H appelle cette procédure : {procedure_due}. Répétez l’essai en la suivant."
"The shortened test has two whole cycles, one in each dynamic segment. This run has {count(run.cycles)}.":
  "L’essai abrégé comporte deux cycles entiers, un par segment dynamique. Cet essai en a {count(run.cycles)}."
"The constant segments ran at {run.constant_speed}, below {lowest_constant_speed}. Repeat the test.":
  "Les segments à vitesse constante ont été parcourus à {run.constant_speed}, moins que {lowest_constant_speed}. Répétez l’essai."
"{run.remaining_energy} was left after the second dynamic segment, more than {most_left}, a tenth of the usable energy. Repeat the test.":
  "Il restait {run.remaining_energy} après le second segment dynamique, plus que {most_left}, le dixième de l’énergie utilisable. Répétez l’essai."
"The run follows the procedure that its range calls for: {procedure_due}.":
  "L’essai suit la procédure qu’appelle son autonomie : {procedure_due}."
"Usable energy against the run's other figures": "Énergie utilisable au regard des autres chiffres de l’essai"
"The battery gave {UBE}, more than the {run.charge_energy} that recharged it.":
  "La batterie a fourni {UBE}, plus que les {run.charge_energy} qui l’ont rechargée."
"The cycles alone used {sum(each_cycle)}, more than the usable energy of {UBE}.":
  "Les cycles ont consommé à eux seuls {sum(each_cycle)}, plus que l’énergie utilisable de {UBE}."
"The usable energy of {UBE} would last for another whole cycle. Give every whole cycle.":
  "L’énergie utilisable de {UBE} suffirait à un autre cycle entier. Donnez tous les cycles entiers."
"Stated range and consumption against the cycles": "Autonomie et consommation indiquées au regard des cycles"
"The cycles give {range_of_cycles} and {energy_of_cycles}, which is not what the run states. The less favourable was judged.":
  "Les cycles donnent {range_of_cycles} et {energy_of_cycles}, ce que l’essai n’indique pas. La valeur la moins favorable a été jugée."
"charge-depleting CO2": "CO2 en épuisement de la charge"
"charge-depleting fuel consumption": "consommation de carburant en épuisement de la charge"
"weighted CO2": "CO2 pondéré"
"weighted fuel consumption": "consommation de carburant pondérée"
"weighted electric energy consumption": "consommation d’énergie électrique pondérée"
"equivalent all-electric range": "autonomie équivalente en mode tout électrique"
"electric energy over the equivalent range": "énergie électrique sur l’autonomie équivalente"
"electric energy consumption": "consommation d’énergie électrique"
"electric range": "autonomie électrique"
"consecutive cycles": "cycles consécutifs"
"shortened test": "essai abrégé"
"A kind of result": "Un genre de résultat"
"Its name in the dossier and in ids": "Son nom dans le dossier et dans les identifiants"
"More is better": "Une valeur plus élevée est meilleure"
"Decimals of the final value": "Décimales de la valeur finale"
"The fuels of these results": "Les carburants de ces résultats"
"The runs that give these results": "Les essais qui donnent ces résultats"
"The test vehicles that have such a run": "Les véhicules d’essai qui ont un tel essai"
"The values that decide the number of tests": "Les valeurs qui décident du nombre d’essais"
"Result of one test": "Résultat d’un essai"
"Mean of the tests": "Moyenne des essais"
"Hydrogen is declared by mass": "L’hydrogène est déclaré en masse"
"Bound up to which the declared value is accepted": "Borne jusqu’à laquelle la valeur déclarée est acceptée"
"The runs give this result": "Les essais donnent ce résultat"
"The declared value is accepted": "La valeur déclarée est acceptée"
"No further test is due": "Aucun autre essai n’est requis"
"Hydrogen must be declared in kg/100 km, not as {declared_result}.":
  "L’hydrogène doit être déclaré en kg/100 km, et non comme {declared_result}."
"The runs do not give this value yet. See the findings on their cycles.":
  "Les essais ne donnent pas encore cette valeur. Voyez les constats sur leurs cycles."
"The tests give {value}, which does not meet the declared {declared_result}. Run another test, or declare a less favourable value with the authority's consent.":
  "Les essais donnent {value}, ce qui ne confirme pas la valeur déclarée de {declared_result}. Faites un autre essai, ou déclarez une valeur moins favorable avec l’accord de l’autorité."
"The tests give {value}, so the declared {declared_result} is the approval value.":
  "Les essais donnent {value} ; la valeur déclarée de {declared_result} est donc la valeur de réception."
"The mean of three tests, {value}, does not meet the declared {declared_result}. The mean is the approval value.":
  "La moyenne de trois essais, {value}, ne confirme pas la valeur déclarée de {declared_result}. La moyenne est la valeur de réception."
"The value whose tests decide": "La valeur dont les essais décident"
"Approval value": "Valeur de réception"
"Declared charge-depleting electric energy consumption":
  "Consommation d’énergie électrique déclarée en épuisement de la charge"
"It is settled together with the charge-depleting CO2.": "Elle est fixée avec le CO2 en épuisement de la charge."
"The declared {declared_result} stands with the declared CO2, but the tests give {value}. Confirm the declaration.":
  "La valeur déclarée de {declared_result} est retenue avec le CO2 déclaré, mais les essais donnent {value}. Confirmez la déclaration."
"The law sets no bound for the declared electric energy of a plug-in hybrid. One that is over 5 % below the tests is put to a person.":
  "Le texte ne fixe aucune borne à l’énergie électrique déclarée d’un hybride rechargeable. Une valeur inférieure de plus de 5 % aux essais est soumise à une personne."
"The tests give {value}. The approval value is {settled_result}.":
  "Les essais donnent {value}. La valeur de réception est de {settled_result}."
"The two declared ranges": "Les deux autonomies déclarées"
"The tests settle this value": "Les essais fixent cette valeur"
"The formula is known only from a later draft": "La formule n’est connue que par un projet ultérieur"
"What is reported of a plug-in hybrid": "Ce qui est rapporté d’un hybride rechargeable"
"Plug-in hybrid": "Hybride rechargeable"
"Sum of the utility factors": "Somme des facteurs d’utilisation"
"Charge-depleting CO2": "CO2 en épuisement de la charge"
"Charge-depleting cycle range RCDC": "Autonomie en cycles d’épuisement de la charge RCDC"
"{value} is stated, which is better than the calculated {approved_result}.":
  "La valeur indiquée, {value}, est meilleure que la valeur calculée de {approved_result}."
"The tests do not settle this value for the test vehicles yet.":
  "Les essais ne fixent pas encore cette valeur pour les véhicules d’essai."
"{value} is stated, and {approved_result} is calculated from a later draft of UN Regulation No 154. Confirm the value by the text in force.":
  "La valeur indiquée est de {value}, et {approved_result} est calculé d’après un projet ultérieur du règlement ONU no 154. Confirmez la valeur selon le texte en vigueur."
"{value} is stated, and {approved_result} is calculated.":
  "La valeur indiquée est de {value}, et la valeur calculée de {approved_result}."
"Values that are not recomputed": "Valeurs non recalculées"
"The city and phase ranges and their consumption, the actual charge-depleting range, the weighted pollutants and the all-electric range of individual vehicles are not recomputed. Confirm them in the test report.":
  "Les autonomies en ville et par phase et leur consommation, l’autonomie réelle en épuisement de la charge, les polluants pondérés et l’autonomie tout électrique des véhicules individuels ne sont pas recalculés. Confirmez-les dans le rapport d’essai."
"The city and phase ranges and their consumption are not recomputed, nor is the moment of the break-off. Confirm them in the test report.":
  "Les autonomies en ville et par phase et leur consommation ne sont pas recalculées, ni l’instant de la déconnexion. Confirmez-les dans le rapport d’essai."
"Normalised distance dn": "Distance normalisée dn"
"A distance from the start of the test": "Une distance depuis le début de l’essai"
"Exponent of the utility curve": "Exposant de la courbe d’utilisation"
"Distance as a share of dn": "Distance rapportée à dn"
"Utility factor up to a distance": "Facteur d’utilisation jusqu’à une distance"
"The phases of a cycle up to this one": "Les phases d’un cycle jusqu’à celle-ci"
"Distance at the end of the phase": "Distance à la fin de la phase"
"Utility factor up to the end of the phase": "Facteur d’utilisation jusqu’à la fin de la phase"
"Utility factor up to the start of the phase": "Facteur d’utilisation jusqu’au début de la phase"
"Utility factor of the phase": "Facteur d’utilisation de la phase"
"The cycle comes after the transition cycle": "Le cycle suit le cycle de transition"
"CO2 of the phase": "CO2 de la phase"
"Fuel consumption of the phase": "Consommation de carburant de la phase"
"Each phase of a charge-depleting cycle takes the HC and CO of its whole cycle.":
  "Chaque phase d’un cycle en épuisement de la charge prend les HC et le CO de son cycle entier."
"Battery energy used in the phase": "Énergie de la batterie consommée sur la phase"
"Battery energy used in the cycles that are weighted": "Énergie de la batterie consommée sur les cycles pondérés"
"Charge-depleting fuel consumption": "Consommation de carburant en épuisement de la charge"
"Weighted electric energy consumption": "Consommation d’énergie électrique pondérée"
"Charge-depleting electric energy consumption": "Consommation d’énergie électrique en épuisement de la charge"
"Charge-sustaining CO2": "CO2 en maintien de la charge"
"Charge-sustaining fuel consumption": "Consommation de carburant en maintien de la charge"
"Charge-depleting CO2 to be weighted": "CO2 en épuisement de la charge à pondérer"
"Charge-depleting fuel consumption to be weighted": "Consommation de carburant en épuisement de la charge à pondérer"
"The declared charge-depleting CO2 is weighted": "Le CO2 déclaré en épuisement de la charge est pondéré"
"Weighted fuel consumption": "Consommation de carburant pondérée"
"Charge-depleting CO2, averaged by distance": "CO2 en épuisement de la charge, en moyenne selon la distance"
"Charge-sustaining CO2 for the equivalent range": "CO2 en maintien de la charge pour l’autonomie équivalente"
"Equivalent all-electric range EAER": "Autonomie équivalente en mode tout électrique EAER"
"Electric energy consumption over the equivalent range":
  "Consommation d’énergie électrique sur l’autonomie équivalente"
"End of the first phase in which the engine used fuel": "Fin de la première phase où le moteur a consommé du carburant"
"A phase with more than 1 g/km of CO2 shows that the engine used fuel. Less may be the background.":
  "Une phase à plus de 1 g/km de CO2 montre que le moteur a consommé du carburant. En deçà, il peut s’agir de l’air ambiant."
"All-electric range AER": "Autonomie en mode tout électrique AER"
"All-electric range against the phases' CO2": "Autonomie tout électrique au regard du CO2 des phases"
"{run.electric_range} is stated, but the engine had used fuel by {engine_start}, which was judged.":
  "La valeur indiquée est de {run.electric_range}, mais le moteur avait consommé du carburant à {engine_start}, valeur qui a été jugée."
"Energy from the mains against that from the battery": "Énergie du secteur au regard de celle de la batterie"
"The battery gained energy over the charge-depleting test. A discharge is written as negative.":
  "La batterie a gagné de l’énergie pendant l’essai en épuisement de la charge. Une décharge s’écrit en négatif."
"The battery gave {used}, more than the {run.charge_energy} that recharged it.":
  "La batterie a fourni {used}, plus que les {run.charge_energy} qui l’ont rechargée."
"Charge-depleting test": "Essai en épuisement de la charge"
"Distance": "Distance"
"Utility factor, {phase}": "Facteur d’utilisation, {phase}"
"The fuels for which the family has values": "Les carburants pour lesquels la famille a des valeurs"
"The interpolation method is used": "La méthode d’interpolation est employée"
"The family is a road load matrix family": "La famille est une famille de matrices de résistance à l’avancement"
"The dossier covers more than one vehicle": "Le dossier couvre plusieurs véhicules"
"What the vehicles of a family have in common": "Ce que les véhicules d’une famille ont en commun"
"Criteria of the family": "Critères de la famille"
"Confirm that the vehicles of the family are identical in: {identical_in_family}.":
  "Confirmez que les véhicules de la famille sont identiques sur ces points : {identical_in_family}."
"n/v ratios of the family": "Rapports n/v de la famille"
"The road loads of a matrix family are not recomputed. Confirm them, and that the vehicles are designed for at least 3000 kg or built in stages.":
  "Les résistances à l’avancement d’une famille de matrices ne sont pas recalculées. Confirmez-les, et que les véhicules sont conçus pour au moins 3000 kg ou construits en plusieurs étapes."
"Energy demand of H and L": "Demande d’énergie de H et de L"
"Vehicle H must demand more energy than vehicle L, but demands {E2} against {E1}.":
  "Le véhicule H doit demander plus d’énergie que le véhicule L, mais il demande {E2} contre {E1}."
"Vehicle H demands {E2}, and vehicle L {E1} with its adjusted road load.":
  "Le véhicule H demande {E2}, et le véhicule L {E1} avec sa résistance à l’avancement ajustée."
"Tests of the family's vehicles": "Essais des véhicules de la famille"
"Vehicle {test_vehicle} has no type 1 run on {fuel} yet.":
  "Le véhicule {test_vehicle} n’a pas encore d’essai du type 1 sur {fuel}."
"CO2 of H less that of L": "CO2 de H moins celui de L"
"A vehicle M may widen the range": "Un véhicule M peut élargir la plage"
"A vehicle M widens the range": "Un véhicule M élargit la plage"
"Widest range of CO2": "Plage de CO2 la plus large"
"The text on the range could be read for this date": "Le texte sur la plage a pu être lu pour cette date"
"The CO2 of H and L is settled": "Le CO2 de H et de L est fixé"
"Interpolation range": "Plage d’interpolation"
"H and L are {value} apart. The method needs at least 5 g/km.":
  "L’écart entre H et L est de {value}. La méthode exige au moins 5 g/km."
"H and L are {value} apart. The method allows at most {limit}.":
  "L’écart entre H et L est de {value}. La méthode permet au plus {limit}."
"The CO2 of vehicles H and L is not settled yet.": "Le CO2 des véhicules H et L n’est pas encore fixé."
"H and L are {value} apart, more than {limit}. Only a road load matrix family may be so wide. Confirm that this is one.":
  "L’écart entre H et L est de {value}, plus que {limit}. Seule une famille de matrices de résistance à l’avancement peut être aussi large. Confirmez que c’en est une."
"H and L are {value} apart. The text as first adopted could not be read, and may not allow that. Confirm the range.":
  "L’écart entre H et L est de {value}. Le texte initial n’a pas pu être lu, et ne le permet peut-être pas. Confirmez la plage."
"H and L are {value} apart, which is between 5 g/km and {limit}.":
  "L’écart entre H et L est de {value}, soit entre 5 g/km et {limit}."
"H above L in every phase": "H au-dessus de L dans chaque phase"
"The CO2 of H is not above that of L in these phases: {reversed}.":
  "Le CO2 de H ne dépasse pas celui de L dans ces phases : {reversed}."
"The CO2 of H is not above that of L in these phases: {reversed}. Confirm whether that bars the method for this vehicle and date.":
  "Le CO2 de H ne dépasse pas celui de L dans ces phases : {reversed}. Confirmez si cela exclut la méthode pour ce véhicule et cette date."
"The CO2 of H is above that of L in every phase.": "Le CO2 de H dépasse celui de L dans chaque phase."
"Sub-Annex 8 gives hybrids a range of their own, and does not repeat the condition on the phases.":
  "La sous-annexe 8 donne aux hybrides leur propre plage, et ne reprend pas la condition sur les phases."
"Energy demand of vehicle M": "Demande d’énergie du véhicule M"
"CO2 of vehicle M on the line from L to H": "CO2 du véhicule M sur la droite de L à H"
"Distance of vehicle M from the line": "Écart du véhicule M à la droite"
"Widest distance from the line": "Plus grand écart à la droite"
"Vehicle M lies on the line": "Le véhicule M est sur la droite"
"The family is split at vehicle M": "La famille est scindée au véhicule M"
"Linearity at vehicle M": "Linéarité au véhicule M"
"The CO2 of vehicles H, L and M is not settled yet.": "Le CO2 des véhicules H, L et M n’est pas encore fixé."
"Vehicle M is {value} from the line, so one line serves from L to H.":
  "Le véhicule M est à {value} de la droite ; une seule droite sert donc de L à H."
"Vehicle M is {value} from the line, so the family is split: one line from L to M, and one from M to H.":
  "Le véhicule M est à {value} de la droite ; la famille est donc scindée : une droite de L à M, et une de M à H."
"On this date only a hybrid's family has a vehicle M. It does not widen the range.":
  "À cette date, seule la famille d’un hybride a un véhicule M. Il n’élargit pas la plage."
"The fuel of an individual vehicle's entry": "Le carburant de l’entrée d’un véhicule individuel"
"The individual vehicles on one fuel": "Les véhicules individuels sur un carburant"
"Individual vehicles without tests": "Véhicules individuels sans essais"
"No type 1 run gives values on the fuel of {count(stray)} individual vehicles, such as {first(stray, 3)}.":
  "Aucun essai du type 1 ne donne de valeurs sur le carburant de {count(stray)} véhicules individuels, tels que {first(stray, 3)}."
"The values that an individual vehicle has": "Les valeurs d’un véhicule individuel"
"Result of the test vehicle": "Résultat du véhicule d’essai"
"Value of the test vehicle": "Valeur du véhicule d’essai"
"The tests settle the value for this test vehicle": "Les essais fixent la valeur pour ce véhicule d’essai"
"The tests settle the value for every test vehicle": "Les essais fixent la valeur pour tous les véhicules d’essai"
"The individual values can be recomputed": "Les valeurs individuelles peuvent être recalculées"
"The test vehicles between which the vehicle lies": "Les véhicules d’essai entre lesquels se situe le véhicule"
"Interpolation coefficient K": "Coefficient d’interpolation K"
"Value of the individual vehicle": "Valeur du véhicule individuel"
"CO2 of the individual vehicle": "CO2 du véhicule individuel"
"The manufacturer raised the CO2": "Le constructeur a relevé le CO2"
"Value for the certificate": "Valeur pour le certificat"
"The values that can be calculated": "Les valeurs qui peuvent être calculées"
"Individual vehicle": "Véhicule individuel"
"The values stated for the vehicle": "Les valeurs indiquées pour le véhicule"
"Stated value": "Valeur indiquée"
"{value} is stated, which is better than the calculated {result}.":
  "La valeur indiquée, {value}, est meilleure que la valeur calculée de {result}."
"It must be stated in {unit(result)}, not as {value}.":
  "Elle doit être indiquée en {unit(result)}, et non comme {value}."
"{value} is stated, and {result} is calculated from a later draft of UN Regulation No 154. Confirm the value by the text in force.":
  "La valeur indiquée est de {value}, et {result} est calculé d’après un projet ultérieur du règlement ONU no 154. Confirmez la valeur selon le texte en vigueur."
"Such a value is not calculated for this kind of vehicle, so {value} was not judged.":
  "Une telle valeur n’est pas calculée pour ce genre de véhicule ; la valeur de {value} n’a donc pas été jugée."
"{value} is stated, above the calculated {result}. The phases and the fuel consumption rise in proportion.":
  "La valeur indiquée, {value}, dépasse la valeur calculée de {result}. Les phases et la consommation de carburant augmentent en proportion."
"{value} is stated, and {result} is calculated.":
  "La valeur indiquée est de {value}, et la valeur calculée de {result}."
"{value} is stated. It is not recomputed on a downscaled or capped cycle, or in a road load matrix family. Confirm it.":
  "La valeur indiquée est de {value}. Elle n’est pas recalculée sur un cycle réajusté ou à vitesse limitée, ni dans une famille de matrices de résistance à l’avancement. Confirmez-la."
"Range of CO2 with the individual vehicles": "Plage de CO2 avec les véhicules individuels"
"Individual vehicle beyond H or L": "Véhicule individuel au-delà de H ou de L"
"The vehicle lies {beyond} beyond H or L. The line may be extended by 3 g/km at most.":
  "Le véhicule se situe à {beyond} au-delà de H ou de L. La droite peut être prolongée de 3 g/km au plus."
"With the vehicles beyond H and L the family spans {spread_of_individuals}, more than the {widest_span} allowed.":
  "Avec les véhicules au-delà de H et de L, la famille s’étend sur {spread_of_individuals}, plus que les {widest_span} permis."
"The vehicle lies {beyond} beyond H or L. Confirm that the authority agreed to extend the line.":
  "Le véhicule se situe à {beyond} au-delà de H ou de L. Confirmez que l’autorité a accepté de prolonger la droite."
"The vehicle's energy demand is not between those of L and H: K is {value}. Confirm that the family covers it.":
  "La demande d’énergie du véhicule n’est pas entre celles de L et de H : K vaut {value}. Confirmez que la famille le couvre."
"Individual vehicle against vehicle H": "Véhicule individuel au regard du véhicule H"
"The vehicle has more mass, rolling resistance or drag than vehicle H, and that is not interpolated. Confirm that H demands the most energy.":
  "Le véhicule a plus de masse, de résistance au roulement ou de traînée que le véhicule H, et cela n’est pas interpolé. Confirmez que H demande le plus d’énergie."
"A class value may lie up to 0.8 kg/t above the measured value of a tyre of that class.":
  "La valeur d’une classe peut dépasser de 0,8 kg/t la valeur mesurée d’un pneumatique de cette classe."
"Largest difference in n/v ratio": "Plus grand écart de rapport n/v"
"Over all gears, from the most commonly installed transmission. Write 0 % if there is only one.":
  "Sur tous les rapports, au regard de la transmission la plus souvent montée. Écrivez 0 % s’il n’y en a qu’une."
"Individual vehicles": "Véhicules individuels"
"One entry per vehicle. The stated values are optional.":
  "Une entrée par véhicule. Les valeurs indiquées sont facultatives."
"Vehicle's reference": "Référence du véhicule"
"Only if there are two: give the vehicle an entry for each, under its own reference.":
  "Seulement s’il y en a deux : donnez au véhicule une entrée pour chacun, sous sa propre référence."
"Or give the four masses that it comes from.": "Ou donnez les quatre masses dont elle découle."
"Mass of the options fitted": "Masse des options montées"
"Highest mass of options": "Masse maximale des options"
"Maximum laden mass": "Masse maximale en charge"
"The value of the tyres' class. Or give the class.": "La valeur de la classe des pneumatiques. Ou donnez la classe."
"Tyre category": "Catégorie des pneumatiques"
"Energy class of the tyres": "Classe d’efficacité énergétique des pneumatiques"
"Energy class of the rear tyres": "Classe d’efficacité énergétique des pneumatiques arrière"
"Only if it differs from the front.": "Seulement si elle diffère de l’avant."
"Share of the mass on the front axle": "Part de la masse sur l’essieu avant"
"In running order.": "En ordre de marche."
"Stated CO2": "CO2 indiqué"
"Of a plug-in hybrid, the charge-sustaining value.":
  "Pour un hybride rechargeable, la valeur en maintien de la charge."
"Of a plug-in hybrid, the charge-depleting value.":
  "Pour un hybride rechargeable, la valeur en épuisement de la charge."
"Stated electric range": "Autonomie électrique indiquée"
"Of a pure electric vehicle.": "Pour un véhicule électrique pur."
"The lower end of each line": "L’extrémité basse de chaque droite"
"The upper end of the line": "L’extrémité haute de la droite"
"The fuels on which the family is interpolated": "Les carburants sur lesquels la famille est interpolée"
"The values that each phase has": "Les valeurs de chaque phase"
"The ends of the interpolation line": "Les extrémités de la droite d’interpolation"
"Adjusted f0 of {low_end}": "f0 ajusté de {low_end}"
"Adjusted f2 of {low_end}": "f2 ajusté de {low_end}"
"Energy demand E1 of {low_end}": "Demande d’énergie E1 de {low_end}"
"Energy demand E2 of {high_end}": "Demande d’énergie E2 de {high_end}"
"{quantity}, vehicle {test_vehicle}": "{quantity}, véhicule {test_vehicle}"
"Lower end": "Extrémité basse"
"The test vehicles on the line": "Les véhicules d’essai sur la droite"
"Interpolation line": "Droite d’interpolation"
"Test vehicles": "Véhicules d’essai"
"An individual vehicle": "Un véhicule individuel"
"The test vehicle at the lower end of the line": "Le véhicule d’essai à l’extrémité basse de la droite"
"The test vehicle at the upper end of the line": "Le véhicule d’essai à l’extrémité haute de la droite"
"The road load at the lower end": "La résistance à l’avancement à l’extrémité basse"
"The road load at the upper end": "La résistance à l’avancement à l’extrémité haute"
"Share of the maximum load": "Part de la charge maximale"
"Test mass, from its parts": "Masse d’essai, d’après ses composantes"
"The entry gives parts of its test mass": "L’entrée donne des composantes de sa masse d’essai"
"Test mass against its parts": "Masse d’essai au regard de ses composantes"
"{individual.test_mass} is stated, but its parts give {mass_from_parts}. The higher was used.":
  "La valeur indiquée est de {individual.test_mass}, mais ses composantes donnent {mass_from_parts}. La plus élevée a été retenue."
"{individual.test_mass} is less than the mass in running order plus 25 kg.":
  "La valeur de {individual.test_mass} est inférieure à la masse en ordre de marche plus 25 kg."
"A tyre category": "Une catégorie de pneumatiques"
"An energy class of tyres": "Une classe d’efficacité énergétique de pneumatiques"
"Rolling resistance of the tyre class": "Résistance au roulement de la classe de pneumatiques"
"Rolling resistance, from the tyres' classes": "Résistance au roulement, d’après les classes des pneumatiques"
"Table A4/2 has no value for this class of tyre on this date. Check the class.":
  "Le tableau A4/2 n’a pas de valeur pour cette classe de pneumatiques à cette date. Vérifiez la classe."
"The entry gives a tyre class": "L’entrée donne une classe de pneumatiques"
"A tyre better than class A may count with its own value":
  "Un pneumatique meilleur que la classe A peut compter pour sa propre valeur"
"The values of Table A4/2": "Les valeurs du tableau A4/2"
"Rolling resistance against the tyre classes": "Résistance au roulement au regard des classes de pneumatiques"
"{RR} is stated, but the tyres' classes give {resistance_of_tyres}. The higher was used.":
  "La valeur indiquée est de {RR}, mais les classes des pneumatiques donnent {resistance_of_tyres}. La plus élevée a été retenue."
"An individual vehicle takes the value of its tyres' class, and {RR} is no value of Table A4/2. Give the class of each axle.":
  "Un véhicule individuel prend la valeur de la classe de ses pneumatiques, et {RR} n’est pas une valeur du tableau A4/2. Donnez la classe de chaque essieu."
"Reference speeds": "Vitesses de référence"
"A power of the speed": "Une puissance de la vitesse"
"Mean of the reference speeds raised to a power": "Moyenne des vitesses de référence élevées à une puissance"
"Least-squares fit of v as a + b × v², b": "Ajustement de v en a + b × v² par les moindres carrés, b"
"Least-squares fit of v as a + b × v², a": "Ajustement de v en a + b × v² par les moindres carrés, a"
"Adjusted f0 at the lower end": "f0 ajusté à l’extrémité basse"
"The adjusted and the individual road load coefficients are not rounded.":
  "Les coefficients de résistance à l’avancement ajustés et individuels ne sont pas arrondis."
"Adjusted f2 at the lower end": "f2 ajusté à l’extrémité basse"
"f0 at the lower end": "f0 à l’extrémité basse"
"f2 at the lower end": "f2 à l’extrémité basse"
"Test mass for the interpolation": "Masse d’essai pour l’interpolation"
"Rolling resistance for the interpolation": "Résistance au roulement pour l’interpolation"
"Individual f0": "f0 individuel"
"Individual f2": "f2 individuel"
"Drag of vehicle L": "Traînée du véhicule L"
"Drag is given as the difference from vehicle L, so its own is zero, not {road_loads.L.drag}.":
  "La traînée est donnée comme un écart par rapport au véhicule L ; la sienne est donc nulle, et non de {road_loads.L.drag}."
"Energy demand with the adjusted road load": "Demande d’énergie avec la résistance à l’avancement ajustée"
"Energy demand E1 at the lower end": "Demande d’énergie E1 à l’extrémité basse"
"Energy demand E2 at the upper end": "Demande d’énergie E2 à l’extrémité haute"
"Energy demand E3 of the individual vehicle": "Demande d’énergie E3 du véhicule individuel"
"Sum of the target speeds": "Somme des vitesses visées"
"The text gives both dates and characters for dn. Its footnote ties dn to the character, which is followed.":
  "Le texte donne pour dn à la fois des dates et des caractères. Sa note lie dn au caractère, ce qui est suivi."
"From September 2023 the equivalent all-electric range is calculated from the measured means, as in a later draft of UN Regulation No 154. It is itself declared there; that declaration is not judged.":
  "À partir de septembre 2023, l’autonomie équivalente en mode tout électrique est calculée d’après les moyennes mesurées, comme dans un projet ultérieur du règlement ONU no 154. Elle y est elle-même déclarée ; cette déclaration n’est pas jugée."
"engine, operating strategy, transmission, powered axles, wheels per axle and ATCT family":
  "moteur, stratégie de fonctionnement, transmission, essieux moteurs, roues par essieu et famille ATCT"
"engine, operating strategy, transmission, powered axles, wheels per axle, ATCT family, electric machines, traction battery and converters":
  "moteur, stratégie de fonctionnement, transmission, essieux moteurs, roues par essieu, famille ATCT, machines électriques, batterie de traction et convertisseurs"
"electric machines, traction battery, converters, operating strategy, transmission and powered axles":
  "machines électriques, batterie de traction, convertisseurs, stratégie de fonctionnement, transmission et essieux moteurs"
"{fuel} run {number} {condition}": "{fuel}, essai {number} {condition}"
"charge-sustaining": "en maintien de la charge"
"charge-depleting": "en épuisement de la charge"
"The symbol that heads a column": "Le symbole en tête d’une colonne"
"TM, kg": "TM, kg"
"Stated": "Indiqué"
"By phase": "Par phase"
"Charge-depleting (CD) and weighted (UF)": "En épuisement de la charge (CD) et pondéré (UF)"
"A cycle has CO2, which a pure electric vehicle does not emit. Check the powertrain.":
  "Un cycle comporte du CO2, qu’un véhicule électrique pur n’émet pas. Vérifiez le groupe motopropulseur."
"Declared values against the powertrain": "Valeurs déclarées au regard du groupe motopropulseur"
"A charge-depleting or weighted CO2 is declared, but the powertrain is: {vehicle.powertrain}.":
  "Un CO2 en épuisement de la charge ou pondéré est déclaré, mais le groupe motopropulseur est : {vehicle.powertrain}."
