# The rules that several packs include.
"A sampling bag": "Un sac de prélèvement"
"The bags of a run": "Les sacs d’un essai"
"Constant X of the dilution factor": "Constante X du facteur de dilution"
"Atoms of hydrogen and oxygen to one of carbon": "Atomes d’hydrogène et d’oxygène par atome de carbone"
"The composition of this fuel is not in the rules.": "La composition de ce carburant ne figure pas dans les règles."
"X by the general formula": "X selon la formule générale"
"Where the table gives X for a fuel, its one-decimal value governs; the general formula serves for other fuels.":
  "Lorsque le tableau donne X pour un carburant, sa valeur à une décimale prévaut ; la formule générale sert pour les autres carburants."
"Dilution factor": "Facteur de dilution"
"Concentration less the background": "Concentration corrigée de celle de l’air de dilution"
"Density of the hydrocarbons": "Masse volumique des hydrocarbures"
"The density of the hydrocarbons from this fuel is not in the rules.":
  "La masse volumique des hydrocarbures issus de ce carburant ne figure pas dans les règles."
"Density of the gas": "Masse volumique du gaz"
"Absolute humidity H, in g of water per kg of dry air": "Humidité absolue H, en g d’eau par kg d’air sec"
"Humidity correction kH": "Correction d’humidité kH"
"Mass in the bag": "Masse dans le sac"
"Mass per kilometre from the bags": "Masse par kilomètre d’après les sacs"
"The gases that a bag gives a mass for": "Gaz dont un sac donne la masse"
"The bags of a run hold a reading of this gas": "Les sacs d’un essai comportent un relevé de ce gaz"
"The mass from the bags, unless it is negative": "La masse d’après les sacs, sauf si elle est négative"
"The bag readings give a negative mass.": "Les relevés des sacs donnent une masse négative."
"The runs that give bag readings": "Essais qui fournissent des relevés de sacs"
"Stated mass against the bag readings": "Masse indiquée au regard des relevés des sacs"
"fuel consumption": "consommation de carburant"
"electric energy": "énergie électrique"
"A measured quantity": "Une grandeur mesurée"
"Fuel consumption of the run": "Consommation de carburant de l’essai"
"The rules hold no consumption formula for this fuel.":
  "Les règles ne donnent pas de formule de consommation pour ce carburant."
"Correction factor cf for the LPG's composition": "Facteur de correction cf selon la composition du GPL"
"Electric energy consumption of the run": "Consommation d’énergie électrique de l’essai"
"The result of one run": "Résultat d’une exécution de l’essai"
"The runs in condition A": "Essais en condition A"
"The runs in condition B": "Essais en condition B"
"The runs that each give one result; of a plug-in hybrid, those in condition A that have a partner":
  "Essais donnant chacun un résultat ; pour un hybride rechargeable, ceux de la condition A qui sont appariés"
"Assumed distance between two charges, Dav": "Distance supposée entre deux recharges, Dav"
"Range on electric energy, De": "Autonomie en mode électrique, De"
"Result weighted over conditions A and B": "Résultat pondéré des conditions A et B"
"The result of one test": "Résultat d’un essai"
"The mean result of the tests on one fuel": "Résultat moyen des essais avec un même carburant"
"The fuels, other than electricity, whose consumption was tested":
  "Carburants, hors électricité, dont la consommation a été mesurée"
"The test fuels for which electric energy and range are measured":
  "Carburants d’essai pour lesquels l’énergie électrique et l’autonomie sont mesurées"
"A state of charge": "Un état de charge"
"The states of charge in which a test is run": "États de charge dans lesquels un essai est effectué"
"Both states of charge": "Les deux états de charge"
"Each run in condition A needs one in condition B. In A: {count(charged_runs)}; in B: {count(depleted_runs)}.":
  "À chaque essai en condition A doit correspondre un essai en condition B. En A : {count(charged_runs)} ; en B : {count(depleted_runs)}."
"Each run in condition A has one in condition B.": "À chaque essai en condition A correspond un essai en condition B."
"Readings for the fuel consumption": "Relevés pour la consommation de carburant"
"The readings give the fuel consumption.": "Les relevés permettent de calculer la consommation de carburant."
"Stated electric energy against the charge": "Énergie électrique indiquée au regard de la recharge"
"Fuel consumption": "Consommation de carburant"
"Weighted CO2": "CO2 pondéré"
"The lamps must be on during the test cycle.": "Les feux doivent être allumés pendant le cycle d’essai."
"The vehicle tested must have the lamp system that draws the most.":
  "Le véhicule essayé doit être équipé du système de feux qui consomme le plus."
"The vehicle need not have daytime running lamps.":
  "Le véhicule n’est pas tenu d’avoir des feux de circulation diurne."
"The lamp system that draws the most was on, and it is documented.":
  "Le système de feux qui consomme le plus était allumé, et il est documenté."
"urban": "cycle urbain"
"extra-urban": "cycle extra-urbain"
"combined": "cycle mixte"
"Unit of the fuel consumption": "Unité de la consommation de carburant"
"Consumption figures to be stated": "Valeurs de consommation à indiquer"
"The fuels, other than electricity, whose consumption is due":
  "Carburants, hors électricité, dont la consommation est exigée"
"Stated fuel consumption": "Consommation de carburant indiquée"
"For this fuel it must be stated in {consumption_unit}, not as {value}.":
  "Pour ce carburant, elle doit être exprimée en {consumption_unit}, et non sous la forme {value}."
"Stated in the right unit: {value}.": "Indiquée dans la bonne unité : {value}."
"Consumption that goes with the type-approval CO2":
  "Consommation correspondant au CO2 retenu pour la réception par type"
"Stated consumption against the tests": "Consommation indiquée au regard des essais"
"The tests give {expected_consumption}, which fits the stated {value}.":
  "Les essais donnent {expected_consumption}, ce qui concorde avec la valeur indiquée de {value}."
"The tests give {expected_consumption}, but {value} is stated.":
  "Les essais donnent {expected_consumption}, alors que la valeur indiquée est {value}."
"The law sets no tolerance between the stated and the computed consumption. Two tenths are allowed, for the rounding of both the consumption and the CO2; on hydrogen, which gives no CO2, one tenth.":
  "Les textes ne fixent aucune tolérance entre la consommation indiquée et la consommation calculée. Deux dixièmes sont admis, pour l’arrondi de la consommation et celui du CO2 ; un dixième à l’hydrogène, qui ne produit pas de CO2."
"Combined consumption against its two parts": "Consommation mixte au regard de ses deux composantes"
"The combined {declaration.combined} does not lie between the urban and extra-urban figures.":
  "La consommation mixte de {declaration.combined} ne se situe pas entre les valeurs urbaine et extra-urbaine."
"The values declared for a fuel": "Valeurs déclarées pour un carburant"
"What is declared for a fuel": "Grandeurs déclarées pour un carburant"
"Regeneration factor Ki": "Facteur de régénération Ki"
"Result to compare with the declared value": "Résultat à comparer à la valeur déclarée"
"The results in the order run": "Résultats dans l’ordre des essais"
"Highest result at which the declared value stands": "Plus haut résultat pour lequel la valeur déclarée est retenue"
"Mean of the first two results": "Moyenne des deux premiers résultats"
"The first result, or the mean of the first two, confirms the declared value":
  "Le premier résultat, ou la moyenne des deux premiers, confirme la valeur déclarée"
"Type-approval value": "Valeur de réception par type"
"Declared value": "Valeur déclarée"
"There is no complete test to compare the declared value with.":
  "Il n’y a aucun essai complet auquel comparer la valeur déclarée."
"The results so far ({compared_results}) are above {declared_tolerance}, so another test is needed.":
  "Les résultats obtenus jusqu’ici ({compared_results}) dépassent {declared_tolerance} : un autre essai est donc nécessaire."
"The procedure has three tests at most, and there are {count(compared_results)}.":
  "La procédure compte trois essais au plus, et il y en a {count(compared_results)}."
"The declared {declaration[measure]} stands.": "La valeur déclarée de {declaration[measure]} est retenue."
"The declared value does not stand. The mean of the three tests, {approval_value}, takes its place.":
  "La valeur déclarée n’est pas retenue. La moyenne des trois essais, {approval_value}, la remplace."
"Declared values without a test": "Valeurs déclarées sans essai"
"Values are declared for {unmatched}, but consumption is tested on another fuel.":
  "Des valeurs sont déclarées pour {unmatched}, mais la consommation est mesurée avec un autre carburant."
"The runs of one test on one fuel": "Exécutions d’un même essai avec un même carburant"
"The test fuels that are due and have a run": "Carburants d’essai requis avec lesquels un essai a été exécuté"
"Runs in the dossier: {count(runs)}.": "Essais au dossier : {count(runs)}."
"No run yet. Add one under tests.": "Aucun essai pour l’instant. Ajoutez-en un sous « tests »."
"Entry without its test or fuel": "Entrée dont l’essai ou le carburant n’est pas indiqué"
"Run that is not required": "Essai non requis"
"{fuel} is not a test fuel of this vehicle on this date, so the run was not judged. Check the fuel.":
  "Ce carburant ({fuel}) n’est pas un carburant d’essai du véhicule à cette date ; l’essai n’a donc pas été évalué. Vérifiez le carburant."
"The regulation does not ask for this run, so it was not judged.":
  "Le règlement n’exige pas cet essai, qui n’a donc pas été évalué."
"Analysis without its fuel": "Analyse dont le carburant n’est pas indiqué"
"The analyses that a test fuel needs": "Analyses exigées pour un carburant d’essai"
"The analyses that the required runs need": "Analyses exigées pour les essais requis"
"Analysis of the reference fuel": "Analyse du carburant de référence"
"The dossier holds an analysis.": "Le dossier contient une analyse."
"The analyses of reference fuels": "Analyses des carburants de référence"
"The specification of a reference fuel": "Spécification d’un carburant de référence"
"Specification of the fuel": "Spécification du carburant"
"The rules hold no specification of this fuel on this date, so its analysis was not judged.":
  "Les règles ne donnent aucune spécification de ce carburant à cette date ; son analyse n’a donc pas été évaluée."
"Reference fuel": "Carburant de référence"
"The bounds of a fuel specification are inclusive. A value below a detection limit lies anywhere from zero to that limit: it passes if the top is within the bound and fails if the bottom is beyond it.":
  "Les bornes d’une spécification de carburant sont incluses. Une valeur inférieure à une limite de détection peut se situer n’importe où entre zéro et cette limite : elle est conforme si le haut de cette plage respecte la borne, et non conforme si le bas la franchit."
"The analysis confirms it.": "L’analyse le confirme."
"The fuel must meet this, and the analysis says that it does not.":
  "Le carburant doit satisfaire à cette exigence, et l’analyse indique que ce n’est pas le cas."
"Natural gas G20": "Gaz naturel G20"
"Natural gas G25": "Gaz naturel G25"
"LPG fuel A": "GPL, carburant A"
"Two parallel acts give 50 and 10 mg/kg of sulphur for reference LPG; 50 is taken.":
  "Deux actes parallèles fixent le soufre du GPL de référence à 50 et à 10 mg/kg ; la valeur 50 est retenue."
"LPG fuel B": "GPL, carburant B"
"Share A of natural gas in the blend": "Part A de gaz naturel dans le mélange"
"tank method": "méthode du réservoir"
"exhaust method": "méthode des gaz d’échappement"
"standard protocol": "protocole standard"
"Consumption of H2NG": "Consommation de GN-H2"
"A pressure in the tank": "Une pression dans le réservoir"
"A temperature in the tank": "Une température dans le réservoir"
"Compressibility factor Z of hydrogen": "Facteur de compressibilité Z de l’hydrogène"
"The tank's pressure or temperature is outside the compressibility table, which is never extrapolated.":
  "La pression ou la température du réservoir sort du tableau de compressibilité, qui n’est jamais extrapolé."
"The 213 K column of the compressibility table is up to 3.9 % below the reference equation of state. It is used as printed.":
  "La colonne 213 K du tableau de compressibilité est inférieure de 3,9 % au plus à l’équation d’état de référence. Elle est utilisée telle qu’imprimée."
"Hydrogen consumption by the tank method": "Consommation d’hydrogène selon la méthode du réservoir"
"As printed, the tank formula takes the state before from the state after, and is negative whenever fuel is used. It is read as before minus after. Pressure enters the formula in Pa and the table in bar.":
  "Telle qu’imprimée, la formule du réservoir retranche l’état initial de l’état final, et devient négative dès que du carburant est consommé. Elle est lue comme l’état initial moins l’état final. La pression s’exprime en Pa dans la formule et en bar dans le tableau."
"Method for the hydrogen consumption": "Méthode de détermination de la consommation d’hydrogène"
"Hydrogen consumption": "Consommation d’hydrogène"
"The tank holds more hydrogen after the test than before.":
  "Le réservoir contient plus d’hydrogène après l’essai qu’avant."
"The tank method is for gaseous hydrogen only.": "La méthode du réservoir est réservée à l’hydrogène gazeux."
"The {hydrogen_method} needs the authority's prior agreement.":
  "Ce choix ({hydrogen_method}) exige l’accord préalable de l’autorité."
"The tank method needs no agreement.": "La méthode du réservoir n’exige aucun accord."
"Unless the dossier says that the hydrogen is liquefied, it is taken as gaseous, as it is at the temperatures of the compressibility table.":
  "Sauf si le dossier indique que l’hydrogène est liquéfié, celui-ci est réputé gazeux, comme il l’est aux températures du tableau de compressibilité."
"The authority agreed to the {hydrogen_method}.": "L’autorité a donné son accord sur ce choix : {hydrogen_method}."
"Water, oxygen, nitrogen and argon": "Eau, oxygène, azote et argon"
"Helium, nitrogen and argon": "Hélium, azote et argon"
"Total gases": "Gaz totaux"
"Hydrogen fuel index": "Indice de carburant hydrogène"
"The hydrogen of an H2NG blend meets the table for combustion engines and the base gas its own.":
  "L’hydrogène d’un mélange GN-H2 doit satisfaire au tableau des moteurs à combustion, et le gaz de base à son propre tableau."
"Hydrogen for combustion engines": "Hydrogène pour moteurs à combustion"
"The text prints the limit for water, oxygen, nitrogen and argon as 1.900; the point marks thousands.":
  "Le texte anglais imprime « 1.900 » comme limite pour l’eau, l’oxygène, l’azote et l’argon ; le point y sépare les milliers."
"Hydrogen for fuel cells": "Hydrogène pour piles à combustible"
"The total gases and the fuel index are computed from the listed gases, not taken from the certificate.":
  "Les gaz totaux et l’indice de carburant sont calculés à partir des gaz énumérés, et non repris du certificat."
"Methane against the total hydrocarbons": "Méthane au regard des hydrocarbures totaux"
"Here the total hydrocarbons include methane, yet {analysis.methane} of methane is more than their {analysis.hydrocarbons}.":
  "Les hydrocarbures totaux comprennent ici le méthane ; or celui-ci ({analysis.methane}) dépasse leur total ({analysis.hydrocarbons})."
"The methane is within the total hydrocarbons.": "Le méthane ne dépasse pas les hydrocarbures totaux."
"Powertrain against its definition": "Chaîne de traction au regard de sa définition"
"A pure electric vehicle has an electric power train only, but this one also uses {consumable_fuels}.":
  "Un véhicule électrique pur est mû uniquement par une chaîne de traction électrique ; or celui-ci utilise aussi : {consumable_fuels}."
"A fuel cell vehicle draws its energy from hydrogen, but this one lists {vehicle.fuels}.":
  "Un véhicule à pile à combustible tire son énergie de l’hydrogène ; or celui-ci indique : {vehicle.fuels}."
"A vehicle with a combustion engine needs a consumable fuel, and none is listed.":
  "Un véhicule à moteur à combustion a besoin d’un carburant consommable, et aucun n’est indiqué."
"A vehicle driven by both a fuel and stored electric energy is a hybrid.":
  "Un véhicule propulsé à la fois par un carburant et par de l’énergie électrique stockée est un hybride."
"An ignition type is given for a vehicle that has no engine. If an engine charges the battery, it is a hybrid.":
  "Un type d’allumage est indiqué pour un véhicule sans moteur à combustion. Si un tel moteur recharge la batterie, il s’agit d’un hybride."
"The information document describes an electric motor. If it drives the vehicle, this is a hybrid.":
  "La fiche de renseignements décrit un moteur électrique. S’il propulse le véhicule, il s’agit d’un hybride."
"The fuels fit the definition: {vehicle.powertrain}.":
  "Les carburants répondent à la définition : {vehicle.powertrain}."
"Hydrogen share of the test blend": "Pourcentage d’hydrogène du mélange d’essai"
"bi-fuel petrol and LPG": "bicarburation essence et GPL"
"bi-fuel petrol and natural gas": "bicarburation essence et gaz naturel"
"bi-fuel petrol and hydrogen": "bicarburation essence et hydrogène"
"flex fuel petrol and E85": "carburant modulable essence et E85"
"flex fuel natural gas and H2NG": "carburant modulable gaz naturel et GN-H2"
"flex fuel diesel and biodiesel": "carburant modulable diesel et biodiesel"
"The kind of engine or drive": "Type de moteur ou de propulsion"
"The vehicle has a combustion engine": "Le véhicule a un moteur à combustion"
"The vehicle is a plug-in hybrid": "Le véhicule est un hybride rechargeable"
"The vehicle runs on H2NG": "Le véhicule fonctionne au GN-H2"
"The vehicle's fuels, apart from electricity": "Carburants du véhicule, hors électricité"
"A small emergency petrol tank makes a gas vehicle mono-fuel":
  "Un petit réservoir d’essence de secours fait d’un véhicule à gaz un véhicule à monocarburation"
"A vehicle with petrol and gas counts as bi-fuel unless the dossier claims that the petrol is only for emergencies or starting.":
  "Un véhicule à essence et à gaz est réputé à bicarburation, sauf si le dossier fait valoir que l’essence est réservée aux cas d’urgence ou au démarrage."
"The fuels that count for the tests": "Carburants pris en compte pour les essais"
"A column of the applicability table": "Une colonne du tableau des essais applicables"
"The vehicle's column of the applicability table": "Colonne du véhicule dans le tableau des essais applicables"
"The fuels of a column": "Carburants d’une colonne"
"Kind of vehicle": "Nature du véhicule"
"Its column of the table of tests: {columns}.": "Sa colonne dans le tableau des essais : {columns}."
"On this date the table of tests has no column for {engine} with {vehicle.fuels}, so no test could be checked. Check the powertrain, the ignition and the fuels.":
  "À cette date, le tableau des essais n’a pas de colonne pour cette combinaison ({engine} ; {vehicle.fuels}) ; aucun essai n’a donc pu être contrôlé. Vérifiez la chaîne de traction, l’allumage et les carburants."
"Manufacturer and type": "Constructeur et type"
"The reference fuels for a fuel of the vehicle": "Carburants de référence pour un carburant du véhicule"
"The fuel of the vehicle that a test fuel stands for": "Carburant du véhicule que représente un carburant d’essai"
"The reference fuels on which a test was run": "Carburants de référence avec lesquels un essai a été exécuté"
"The reference fuels run or, if there is none yet, the first":
  "Carburants de référence utilisés ou, s’il n’y en a pas encore, le premier"
"Every reference fuel that the vehicle could be tested on":
  "Tous les carburants de référence avec lesquels le véhicule pourrait être essayé"
"Petrol E5": "Essence E5"
"Highest vapour pressure of reference petrol": "Pression de vapeur maximale de l’essence de référence"
"Diesel B5": "Diesel B5"
"Either measure of oxidation stability may be used. Each one given is judged.":
  "L’une ou l’autre mesure de la stabilité à l’oxydation peut être utilisée. Chacune de celles qui sont fournies est évaluée."
"Ethanol E85": "Éthanol E85"
"The analyses that bear on a required test, or on a production test":
  "Analyses qui concernent un essai exigé ou un essai de production"
"No test that counts is run on the fuel of this analysis":
  "Aucun essai pris en compte n’utilise le carburant de cette analyse"
"The analyses that name a reference fuel": "Analyses qui désignent un carburant de référence"
"The blend held {value} of hydrogen, and the vehicle's maximum is {vehicle.max_hydrogen}. The text sets no share for this test. Confirm that the blend may be used.":
  "Le mélange contenait {value} d’hydrogène, et le maximum du véhicule est de {vehicle.max_hydrogen}. Le texte ne fixe aucune teneur pour cet essai. Confirmez que ce mélange peut être utilisé."
"The blend held the declared maximum of {vehicle.max_hydrogen}.":
  "Le mélange contenait le maximum déclaré de {vehicle.max_hydrogen}."
"In the type 1 test the hydrogen share of the blend must equal the declared maximum. In the consumption test another share is left to review.":
  "Dans l’essai de type 1, la teneur en hydrogène du mélange doit être égale au maximum déclaré. Dans l’essai de consommation, une autre teneur est soumise à examen."
"The dossier is for a new type, yet it names {extends} as the approval that it extends. Correct one of the two.":
  "Le dossier porte sur un nouveau type, mais il désigne {extends} comme la réception qu’il étend. Corrigez l’une des deux indications."
"The dossier extends approval {extends}.": "Le dossier étend la réception {extends}."
"The lamps are said not to be required, but the dossier describes them, and does not show them on in the tests.":
  "Les feux sont déclarés non obligatoires, mais le dossier les décrit et ne montre pas qu’ils étaient allumés pendant les essais."
"Hydrogen consumption by the exhaust method": "Consommation d’hydrogène selon la méthode des gaz d’échappement"
"The consumption by the run's method or, if it gives the readings of another too, the higher":
  "La consommation selon la méthode de l’essai ou, s’il donne aussi les mesures d’une autre, la plus élevée"
"The gases other than hydrogen that the analysis gives": "Les gaz autres que l’hydrogène que donne l’analyse"
"The stated purity or, if the impurities leave less, that":
  "La pureté indiquée ou, si elle est plus faible, celle que laissent les impuretés"
"The tests that have a run": "Les essais pour lesquels un résultat est fourni"
"The mass result, stated or from the bags; of both, the higher":
  "Le résultat massique, indiqué ou tiré des sacs ; des deux, le plus élevé"
"What rounding a mass result may lose": "Ce que l’arrondi d’un résultat massique peut faire perdre"
"Distance of the bags against the cycle": "Distance des sacs au regard du cycle"
"The bags cover {driven}, but the cycle is about 11 km long.":
  "Les sacs couvrent {driven}, mais le cycle mesure environ 11 km."
"Where a result is stated beside its readings, the less favourable is judged. The law sets no tolerance between them; one is allowed for rounding, and it does not depend on how many digits were typed.":
  "Lorsqu’un résultat est indiqué à côté de ses mesures, la valeur la moins favorable est jugée. Le texte ne fixe aucune tolérance entre eux ; une tolérance est admise pour l’arrondi, et elle ne dépend pas du nombre de chiffres saisis."
"The densities in the analyses of the test fuel":
  "Les masses volumiques figurant dans les analyses du carburant d’essai"
"The analysed density that is nearest to the run's": "La masse volumique analysée la plus proche de celle de l’essai"
"How far a run's density may be from the analysis":
  "Écart admis entre la masse volumique d’un essai et celle de l’analyse"
"The law sets no tolerance between the density of a run and that of the analysis. Two thousandths of a kg/l are allowed for rounding and measurement.":
  "Le texte ne fixe aucune tolérance entre la masse volumique d’un essai et celle de l’analyse. Deux millièmes de kg/l sont admis pour l’arrondi et la mesure."
"The run's density or, if the analysis contradicts it, the lower of the two":
  "La masse volumique de l’essai ou, si l’analyse la contredit, la plus faible des deux"
"Stated density against the analysis": "Masse volumique indiquée au regard de l’analyse"
The entry is still empty. Fill it in.: L’entrée est encore vide. Remplissez-la.
