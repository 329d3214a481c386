# The screening of registers.
"The run that takes the least fuel for the published CO2": "Essai qui consomme le moins pour le CO2 publié"
"The run that takes the most fuel for the published CO2": "Essai qui consomme le plus pour le CO2 publié"
"The published CO2 and consumption": "CO2 et consommation publiés"
"The test fuels behind a consumption in litres": "Carburants d’essai correspondant à une consommation en litres"
"The range of the reference fuel's density": "Plage de masse volumique du carburant de référence"
"The law sets no range for the density of E85. One is taken that holds any blend of its specification.":
  "Les textes ne fixent aucune plage pour la masse volumique du carburant E85. La plage retenue couvre tout mélange conforme à sa spécification."
"Leeway of a published consumption": "Marge admise sur une consommation publiée"
"The law sets no tolerance between a published consumption and the CO2. Allowed are any density in the range of the reference fuel, E5 or E10 and B5 or B7, CO and THC from none up to the highest limits, the rounding of both figures, and a further 0.1 l/100 km.":
  "Les textes ne fixent aucune tolérance entre une consommation publiée et le CO2. Sont admis : toute masse volumique comprise dans la plage du carburant de référence, E5 ou E10 et B5 ou B7, du CO et des HCT allant de zéro aux limites les plus élevées, l’arrondi des deux chiffres, et 0,1 l/100 km de plus."
"The least consumption that the CO2 can give": "Consommation minimale compatible avec le CO2"
"The most consumption that the CO2 can give": "Consommation maximale compatible avec le CO2"
"Consumption that the CO2 cannot give": "Consommation incompatible avec le CO2"
"A consumption of {value} does not fit the CO2 of {published.co2}, which on {vehicle_fuel} gives {least_consumption} to {most_consumption}.":
  "Une consommation de {value} ne concorde pas avec {published.co2} de CO2, ce qui correspond, pour ce carburant ({vehicle_fuel}), à une plage de {least_consumption} à {most_consumption}."
"The values that an engine can believably give": "Valeurs vraisemblables pour un moteur"
"Heavy-duty approval": "Réception au titre des véhicules lourds"
"The engine has a heavy-duty approval, so the limits for light vehicles do not apply.":
  "Le moteur est réceptionné au titre des véhicules lourds : les limites des véhicules légers ne s’appliquent pas."
"A row that names a heavy-duty act or stage is taken to hold results of an engine test, in g/kWh.":
  "Une ligne qui cite un acte ou une norme propre aux véhicules lourds est réputée donner les résultats d’un essai moteur, en g/kWh."
"One end of a range": "Une borne d’une plage"
"Value that looks like the wrong unit": "Valeur qui semble être dans la mauvaise unité"
"Zeros in place of results": "Zéros à la place des résultats"
"Both CO and NOx are 0, which no engine gives. The zeros may stand for results that are missing.":
  "Le CO et les NOx valent tous deux 0, ce qu’aucun moteur ne donne. Ces zéros tiennent peut-être lieu de résultats manquants."
"The limit of a published value": "Limite d’une valeur publiée"
"A published value is taken as the certified final value. It is within its limit at or below it.":
  "Une valeur publiée est considérée comme la valeur finale certifiée. Elle respecte sa limite si elle ne la dépasse pas."
"Stage before Euro 5": "Norme antérieure à Euro 5"
"The stage is earlier than Euro 5, and these rules hold no limits for it.":
  "La norme est antérieure à Euro 5, et ces règles n’en reprennent pas les limites."
"No combustion engine": "Pas de moteur à combustion"
"The vehicle has no combustion engine, so no tailpipe limit applies.":
  "Le véhicule n’a pas de moteur à combustion ; aucune limite à l’échappement ne s’applique donc."
"Outside the scope": "Hors du champ d’application"
"The category or the reference mass is outside the scope of the regulation.":
  "La catégorie ou la masse de référence sort du champ d’application du règlement."
"ADEME, emissions of vehicles sold in France": "ADEME, émissions des véhicules commercialisés en France"
"Plain English headings, each with its unit": "En-têtes simples en anglais, chacun avec son unité"
"UK Vehicle Certification Agency, car fuel and emissions data":
  "Vehicle Certification Agency (Royaume-Uni), consommation et émissions des voitures"
"stage or sub-stage": "norme ou sous-norme"
"category": "catégorie"
"reference mass": "masse de référence"
"direct injection": "injection directe"
"petrol hybrid": "hybride essence"
"petrol plug-in hybrid": "hybride rechargeable essence"
"petrol and E85": "essence et E85"
"petrol and LPG": "essence et GPL"
"petrol and natural gas": "essence et gaz naturel"
"hydrogen engine": "moteur à hydrogène"
"diesel hybrid": "hybride diesel"
"diesel plug-in hybrid": "hybride rechargeable diesel"
"Only the type 1 limits are screened, and each published value is taken as a certified final value. A row that is within them has not been checked against any other requirement.":
  "Le criblage ne porte que sur les limites de l’essai du type 1, et chaque valeur publiée est considérée comme une valeur finale certifiée. Une ligne qui les respecte n’a été contrôlée au regard d’aucune autre prescription."
"At Euro 5, a diesel car of category M1 for specific social needs has the limits of N1 class III. No register says which cars those are, so a row known to be M1 is held to the limits of M1.":
  "Sous la norme Euro 5, une voiture diesel de catégorie M1 destinée à des besoins sociaux spécifiques relève des limites de la catégorie N1, classe III. Aucun registre ne signale ces voitures ; une ligne dont on sait qu’elle est de catégorie M1 est donc soumise aux limites M1."
"The law sets no least or greatest believable result. A value is flagged if it is outside the usual range that its input declares, as it would be in a dossier.":
  "Le texte ne fixe aucun résultat vraisemblable minimal ou maximal. Une valeur est signalée si elle sort de la plage habituelle déclarée pour cette donnée, comme elle le serait dans un dossier."
"{pollutant} of {value} is too low to believe. Check its unit and its exponent.":
  "La valeur de {pollutant}, {value}, est trop faible pour être vraisemblable. Vérifiez son unité et son exposant."
"{pollutant} of {value} is too high to believe. Check its unit and its exponent.":
  "La valeur de {pollutant}, {value}, est trop élevée pour être vraisemblable. Vérifiez son unité et son exposant."
