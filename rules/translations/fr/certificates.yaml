# Certificates of conformity.
"Certificate of conformity (IVI 2.0)": "Certificat de conformité (IVI 2.0)"
"The certificate's signature is not verified. Nothing here shows that the file is genuine or unchanged. Its day of manufacture, or else of signature, stands as the date of the application.":
  "La signature du certificat n’est pas vérifiée. Rien ici ne montre que le fichier est authentique ou intact. Sa date de construction, ou à défaut de signature, tient lieu de date de la demande."
"Found {found} as the version of the certificate. Only IVI 2.0 can be read.":
  "Version du certificat trouvée : {found}. Seule la version IVI 2.0 peut être lue."
"A vehicle of category {found} is outside these acts, which are for cars and vans. Nothing was judged.":
  "Un véhicule de catégorie {found} ne relève pas de ces actes, qui visent les voitures et les camionnettes. Rien n’a été évalué."
"Found {found} as the emission level or its act. The vehicle is outside Regulation (EU) 2017/1151 and Euro 7 for cars and vans, or the certificate does not say. Nothing was judged.":
  "Niveau d’émissions ou acte trouvé : {found}. Le véhicule ne relève ni du règlement (UE) 2017/1151 ni d’Euro 7 pour les voitures et camionnettes, ou le certificat ne le dit pas. Rien n’a été évalué."
"The certificate gives no date of manufacture or of signature, which picks the law in force.":
  "Le certificat ne donne ni date de construction ni date de signature, qui détermine le droit en vigueur."
"Certificate of conformity": "Certificat de conformité"
"Weighted": "Pondéré"
"The certificate's figure for a phase": "Le chiffre du certificat pour une phase"
"Theoretical length of the cycle": "Longueur théorique du cycle"
"The entries on a fuel that gives CO2": "Les entrées sur un carburant qui émet du CO2"
"Combined CO2 against its phases": "CO2 combiné comparé à ses phases"
"The phases give {value}, but {stated} is stated for the whole cycle. That is more than {tolerance} apart. Confirm the figures, and whether the cycle was downscaled or capped.":
  "Les phases donnent {value}, mais {stated} est indiqué pour le cycle entier. L’écart dépasse {tolerance}. Confirmer les chiffres, et si le cycle a été réajusté ou plafonné."
"The phases give {value}, within {tolerance} of the stated {stated}.":
  "Les phases donnent {value}, à {tolerance} près de la valeur indiquée, {stated}."
"The phases and the combined value are each rounded to a whole gram, so they may be 1 g/km apart.":
  "Les phases et la valeur combinée sont chacune arrondies au gramme ; elles peuvent donc différer de 1 g/km."
"Fuel consumption of the phases, weighted by their distances":
  "Consommation de carburant des phases, pondérée par leurs distances"
"Combined fuel consumption against its phases": "Consommation combinée comparée à ses phases"
"Fuel consumption is rounded to one decimal, so the phases may be 0.1 from the combined value. Hydrogen that is stated to two may be 0.01 from it.":
  "La consommation est arrondie à une décimale ; les phases peuvent donc différer de 0,1 de la valeur combinée. Pour l’hydrogène indiqué à deux décimales, l’écart admis est de 0,01."
"Density taken for the test fuel": "Masse volumique retenue pour le carburant d’essai"
"A certificate gives no density. The middle of the reference fuel's range is taken, and 0.786 kg/l for E85.":
  "Un certificat ne donne pas de masse volumique. Le milieu de la plage du carburant de référence est retenu, et 0,786 kg/l pour l’E85."
"A figure of entry 49": "Un chiffre de la rubrique 49"
"Fuel consumption that the stated CO2 gives": "Consommation de carburant que donne le CO2 indiqué"
"Fuel consumption against CO2": "Consommation de carburant comparée au CO2"
"{value} for 100 km is stated, and {certified_co2} of CO2 gives {round(fuel_from_co2, 3)}.":
  "{value} aux 100 km est indiqué, et {certified_co2} de CO2 donne {round(fuel_from_co2, 3)}."
"{value} for 100 km is stated, and {certified_co2} of CO2 gives {round(as_mass, 3)} in kg.":
  "{value} aux 100 km est indiqué, et {certified_co2} de CO2 donne {round(as_mass, 3)} en kg."
"{value} for 100 km is stated, but {certified_co2} of CO2 gives {round(fuel_from_co2, 3)}. That is more than {round(tolerance, 3)} apart.":
  "{value} aux 100 km est indiqué, mais {certified_co2} de CO2 donne {round(fuel_from_co2, 3)}. L’écart dépasse {round(tolerance, 3)}."
"Consumption is compared in the unit of its fuel, for 100 km. It may differ by 0.1 for rounding, and by 2 % for the fuel's density and for CO and HC, which are left out.":
  "La consommation est comparée dans l’unité de son carburant, aux 100 km. Elle peut différer de 0,1 pour l’arrondi, et de 2 % pour la masse volumique et pour le CO et les HC, qui sont négligés."
"Weighted CO2 against its two parts": "CO2 pondéré comparé à ses deux composantes"
"{value} is above the charge-sustaining {run.co2}.":
  "{value} dépasse la valeur en maintien de la charge, {run.co2}."
"{value} is below the charge-depleting {depleting}.":
  "{value} est inférieur à la valeur en épuisement de la charge, {depleting}."
"{value} lies between the charge-depleting {depleting} and the charge-sustaining {run.co2}. A certificate has no utility factor, so it cannot be worked out.":
  "{value} se situe entre {depleting} en épuisement et {run.co2} en maintien de la charge. Un certificat ne donne pas de facteur d’utilisation ; la valeur ne peut donc pas être recalculée."
"The powertrain is given as {vehicle.powertrain}, but the certificate has the figures of a plug-in hybrid.":
  "La motorisation indiquée est : {vehicle.powertrain}, mais le certificat porte les chiffres d’un hybride rechargeable."
"The powertrain is given as {vehicle.powertrain}, but the certificate states exhaust emissions.":
  "La motorisation indiquée est : {vehicle.powertrain}, mais le certificat indique des émissions à l’échappement."
"The entries with electric figures": "Les entrées qui portent des chiffres électriques"
"Electric energy consumption and range": "Consommation d’énergie électrique et autonomie"
"The certificate states {energy} and a range of {run.electric_range}. The law sets no limit for either.":
  "Le certificat indique {energy} et une autonomie de {run.electric_range}. Le droit ne fixe de limite ni à l’une ni à l’autre."
"Electric energy consumption of the phases, weighted by their distances":
  "Consommation d’énergie électrique des phases, pondérée par leurs distances"
"Combined electric energy against its phases": "Énergie électrique combinée comparée à ses phases"
"The electric energy of each phase has a weighting of its own, so the phases give the combined value only roughly. They may be 5 % apart.":
  "L’énergie électrique de chaque phase a sa propre pondération ; les phases ne donnent donc la valeur combinée qu’approximativement. L’écart peut atteindre 5 %."
"mono-fuel": "monocarburant"
"bi-fuel": "bicarburant"
"flex fuel": "à carburant modulable"
"dual fuel": "à double carburant"
"Only for the purpose certificate.": "Uniquement pour l’objet certificate."
"Date of the vehicle's type approval": "Date de la réception par type du véhicule"
"Stage of completion": "Stade d’achèvement"
"Character of the emission level": "Caractère du niveau d’émissions"
"Entry 47, such as EA.": "Rubrique 47, par exemple EA."
"Character after the latest amending act": "Caractère qui suit le dernier acte modificatif"
"Entry 48, such as EA.": "Rubrique 48, par exemple EA."
"Kind of fuelling": "Mode d’alimentation"
"Figures of the certificate": "Chiffres du certificat"
"as certified": "tel que certifié"
"CO2 of a plug-in hybrid": "CO2 d’un hybride rechargeable"
"Charge-depleting": "Épuisement de la charge"
"In l/100 km; natural gas in m3 or kg, and hydrogen in kg. Write no unit.":
  "En l/100 km ; le gaz naturel en m3 ou en kg, l’hydrogène en kg. Ne pas écrire d’unité."
"What a certificate cannot show": "Ce qu’un certificat ne peut pas montrer"
"A certificate gives final results only. It does not show the runs and factors behind them, the trips on the road, the other tests, on-board diagnostics or durability, nor that its figures are those of the approval and of this vehicle. Its signature is not verified.":
  "Un certificat ne donne que des résultats finals. Il ne montre ni les essais et facteurs dont ils sont issus, ni les parcours sur route, ni les autres essais, le diagnostic embarqué ou la durabilité, ni que ses chiffres sont ceux de la réception et de ce véhicule. Sa signature n’est pas vérifiée."
"The reference mass of {value} is above the {limit} that the regulation covers. The vehicle is outside it, unless an exemption applies, as for a special purpose.":
  "La masse de référence de {value} dépasse les {limit} que couvre le règlement. Le véhicule n’en relève pas, sauf dérogation, par exemple pour un usage spécial."
"The reference mass is the certificate's mass in running order plus 25 kg. A certificate does not show whether its approval was extended, so the higher bound applies.":
  "La masse de référence est la masse en ordre de marche du certificat plus 25 kg. Un certificat ne montre pas si sa réception a été étendue ; la borne la plus haute s’applique donc."
"The characters that the certificate states": "Les caractères que le certificat indique"
"A Euro 6e character before the rules have it": "Un caractère Euro 6e avant que les règles ne le contiennent"
"Character against the stage and the vehicle": "Caractère comparé à la norme et au véhicule"
"The emission level carries {certificate.level_character}, but the act carries {certificate.act_character}.":
  "Le niveau d’émissions porte {certificate.level_character}, mais l’acte porte {certificate.act_character}."
"{stated} is for a vehicle without an engine.": "{stated} vise un véhicule sans moteur thermique."
"The certificate carries {stated}, but Appendix 6 gives this vehicle {characters.character}.":
  "Le certificat porte {stated}, mais l’appendice 6 attribue à ce véhicule {characters.character}."
"The certificate carries {stated}, but this mass gives {characters.character}. Confirm the class of the base vehicle.":
  "Le certificat porte {stated}, mais cette masse donne {characters.character}. Confirmer la classe du véhicule de base."
"AZ stands for a Californian certificate in place of the tests. Confirm it in the approval.":
  "AZ désigne un certificat californien tenant lieu des essais. Le confirmer dans la réception."
"The certificate carries {stated}, which fits the vehicle.":
  "Le certificat porte {stated}, ce qui correspond au véhicule."
"First day on which a new vehicle needs Euro 7": "Premier jour où un véhicule neuf doit satisfaire à Euro 7"
"Last day of registration": "Dernier jour d’immatriculation"
"Vehicles with character {character} could be registered only until {last_day}, and this one is judged on {date}. An end-of-series exemption is not shown by a certificate.":
  "Les véhicules portant le caractère {character} ne pouvaient être immatriculés que jusqu’au {last_day}, et celui-ci est évalué au {date}. Un certificat ne montre pas de dérogation de fin de série."
"Since {euro_7_for_new_vehicles.of_small_volume}, every new vehicle needs Euro 7.":
  "Depuis le {euro_7_for_new_vehicles.of_small_volume}, tout véhicule neuf doit satisfaire à Euro 7."
"Since {euro_7_for_new_vehicles.day}, a new vehicle needs Euro 7 unless its manufacturer is a small-volume one. A certificate does not show that.":
  "Depuis le {euro_7_for_new_vehicles.day}, un véhicule neuf doit satisfaire à Euro 7, sauf s’il vient d’un petit constructeur. Un certificat ne le montre pas."
"Character {character} can be registered on {date}, and until {last_day}. For a later day of registration, check as of that day.":
  "Le caractère {character} permet l’immatriculation le {date}, et jusqu’au {last_day}. Pour une immatriculation ultérieure, contrôler à cette date."
"Character {character} can be registered on {date}. For a later day of registration, check as of that day.":
  "Le caractère {character} permet l’immatriculation le {date}. Pour une immatriculation ultérieure, contrôler à cette date."
"The entry holds a certificate's final values": "L’entrée contient les valeurs finales d’un certificat"
"The entries of the certificate": "Les entrées du certificat"
"The fuels of the certificate's entries": "Les carburants des entrées du certificat"
"The certificate's entries for one fuel": "Les entrées du certificat pour un carburant"
"Entries that a certificate does not have": "Entrées qu’un certificat ne comporte pas"
"A certificate has only final type 1 values of vehicle H, each with its fuel. The other entries were not judged.":
  "Un certificat ne comporte que les valeurs finales de type 1 du véhicule H, chacune avec son carburant. Les autres entrées n’ont pas été évaluées."
"Results for each fuel": "Résultats pour chaque carburant"
"The certificate gives no results on {vehicle_fuel}.":
  "Le certificat ne donne aucun résultat pour : {vehicle_fuel}."
"The vehicle is called mono-fuel and has no results on petrol. Confirm that its petrol tank is only a reserve.":
  "Le véhicule est dit monocarburant et n’a pas de résultats à l’essence. Confirmer que son réservoir d’essence n’est qu’une réserve."
"The certificate gives results on {vehicle_fuel}.": "Le certificat donne des résultats pour : {vehicle_fuel}."
"Kind of fuelling against the fuels": "Mode d’alimentation comparé aux carburants"
"The vehicle is called {certificate.fuel_type}, but the certificate names only: {vehicle.fuels}.":
  "Le véhicule est dit {certificate.fuel_type}, mais le certificat ne cite que : {vehicle.fuels}."
"There are results on {certificate_fuels}, but the vehicle's fuels are {vehicle.fuels}.":
  "Il y a des résultats pour {certificate_fuels}, mais les carburants du véhicule sont : {vehicle.fuels}."
"The certificate states this pollutant": "Le certificat indique ce polluant"
"The certificate must state this pollutant": "Le certificat doit indiquer ce polluant"
"The certified value ({value}) is above the limit of {limit}.":
  "La valeur certifiée ({value}) dépasse la limite de {limit}."
"{value} lacks its power of ten.": "Il manque à {value} sa puissance de dix."
"Certified final values take no factor and no count of runs. A certificate does not say whether the injection is direct, so every particle figure that it states is judged.":
  "Les valeurs finales certifiées ne reçoivent aucun facteur, et les essais ne sont pas comptés. Un certificat ne dit pas si l’injection est directe ; tout chiffre de particules qu’il indique est donc évalué."
"Particle figures that are not stated": "Chiffres de particules non indiqués"
"The certificate lacks {unstated}, but its other particle figures point to direct injection. Confirm the injection.":
  "Le certificat n’indique pas {unstated}, mais ses autres chiffres de particules suggèrent une injection directe. Confirmer l’injection."
"No particle figure is stated. They are due only with direct injection, which a certificate does not show.":
  "Aucun chiffre de particules n’est indiqué. Ils ne sont dus qu’avec l’injection directe, qu’un certificat ne montre pas."
"Limit on the road of a Euro 6d approval from before 2019":
  "Limite sur route d’une réception Euro 6d antérieure à 2019"
"{value} is above the limit of {limit}, but within the {earlier_road_limit} of an approval from before 2019. Confirm its date.":
  "{value} dépasse la limite de {limit}, mais respecte les {earlier_road_limit} d’une réception antérieure à 2019. Confirmer sa date."
"The certificate carries {stated}, but Appendix 6 gives this vehicle {emission_character}.":
  "Le certificat porte {stated}, mais l’appendice 6 attribue à ce véhicule {emission_character}."
"The act carries {sub_character}, but Appendix 6 gives this vehicle {characters.character}.":
  "L’acte porte {sub_character}, mais l’appendice 6 attribue à ce véhicule {characters.character}."
"Name of the emission level against its character": "Nom du niveau d'émissions au regard de son caractère"
"Name of the emission level": "Nom du niveau d'émissions"
"Entry 47, if it gives more than Euro 6 or Euro 7.": "Rubrique 47, si elle indique plus qu'Euro 6 ou Euro 7."
"The emission level is called {certificate.level_name}, but the character stands for {stage}.":
  "Le niveau d'émissions est nommé {certificate.level_name}, mais le caractère correspond à {stage}."
"A maximum is declared for only one of the urban part and the whole trip. Confirm the other in the approval.":
  "Un maximum n'est déclaré que pour la partie urbaine ou pour le parcours total. Confirmez l'autre dans la réception."
"The entry states some CO2": "L'entrée indique du CO2"
"The entry states some pollutant": "L'entrée indique un polluant"
The certificate declares no maximum on the road, so none was judged.: Le certificat ne déclare aucune valeur maximale sur route ; aucune n’a donc été jugée.
"Base act and latest amending act": "Acte de base et dernier acte modificatif"
"Entry 48, such as 715/2007*2023/443EA.": "Rubrique 48, par exemple 715/2007*2023/443EA."
"Actual mass": "Masse réelle"
"Entry 13.2.": "Rubrique 13.2."
"Entry 16.1.": "Rubrique 16.1."
"Entry 47.1.1.": "Rubrique 47.1.1."
"The acts that have the stage's character": "Les actes qui prévoient le caractère de la norme"
"A text that names acts": "Un texte qui cite des actes"
"The text names an act that has the character, and none that is still to come":
  "Le texte cite un acte qui prévoit le caractère, et aucun acte encore à venir"
"Amending act against the character": "Acte modificatif au regard du caractère"
"{certificate.acts} names no amending act that goes with its character and with the date. Confirm it in the approval.":
  "{certificate.acts} ne cite aucun acte modificatif qui corresponde à son caractère et à la date. Confirmez-le dans la réception."
"{certificate.acts} names a base act that is none of these: {base_acts}. Confirm it in the approval.":
  "{certificate.acts} cite un acte de base qui n’est aucun de ceux-ci : {base_acts}. Confirmez-le dans la réception."
"The acts that a certificate may name before the amending act": "Les actes qu’un certificat peut citer avant l’acte modificatif"
"In the approval number, the base act is Regulation 715/2007. A certificate that names the implementing act in its place is accepted.":
  "Dans le numéro de réception, l’acte de base est le règlement 715/2007. Un certificat qui cite à sa place l’acte d’exécution est accepté."
"In the approval number, the base act is Regulation 2025/1706. A certificate that names Regulation 2024/1257 in its place is accepted.":
  "Dans le numéro de réception, l’acte de base est le règlement 2025/1706. Un certificat qui cite à sa place le règlement 2024/1257 est accepté."
"The last act that the text names is not older than Euro 7": "Le dernier acte cité par le texte n’est pas antérieur à Euro 7"
"Test mass against the other masses": "Masse d’essai au regard des autres masses"
"The test mass of {certificate.test_mass} is less than the vehicle's own {unladen} plus 25 kg. Confirm the masses or, for a completed vehicle, that it is the test mass of the base vehicle.":
  "La masse d’essai de {certificate.test_mass} est inférieure à la masse du véhicule, {unladen}, plus 25 kg. Confirmez les masses ou, pour un véhicule complété, qu’il s’agit de la masse d’essai du véhicule de base."
"The test mass of {certificate.test_mass} is above the maximum laden mass of {certificate.maximum_mass}. Confirm the masses.":
  "La masse d’essai de {certificate.test_mass} dépasse la masse en charge maximale de {certificate.maximum_mass}. Confirmez les masses."
"The test mass holds only a share of the load. A certificate does not give all that this share depends on, so only the bounds are checked.":
  "La masse d’essai ne comprend qu’une part de la charge. Un certificat ne donne pas tout ce dont cette part dépend ; seules les bornes sont donc vérifiées."
"The certificate should declare maxima on the road": "Le certificat devrait déclarer des valeurs maximales sur route"
"Regulation (EU) 2017/1154 makes the maxima an obligation (recital 25), but entry 48.2 asks for them only where applicable, so a person decides. From 2019 an approval under the temporary factors has none. From Euro 6e they are optional.":
  "Le règlement (UE) 2017/1154 rend les valeurs maximales obligatoires (considérant 25), mais la rubrique 48.2 ne les demande que le cas échéant ; une personne tranche donc. À partir de 2019, une réception selon les facteurs temporaires n’en comporte pas. À partir d’Euro 6e, elles sont facultatives."
"At {stage} a certificate declares a maximum for {pollutant} on the road, but this one has none. Confirm in the approval that none is due, as for an ultra-small-volume manufacturer.":
  "Pour la norme {stage}, un certificat déclare une valeur maximale sur route pour {pollutant}, mais celui-ci n’en a pas. Confirmez dans la réception qu’aucune n’est exigée, comme pour un très petit constructeur."
