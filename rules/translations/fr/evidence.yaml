# The cross-checks and usual ranges of every pack.
"Off-road vehicle against the category": "Véhicule hors route au regard de la catégorie"
"The G in the category marks an off-road vehicle, but off_road says no. It was judged as one.":
  "Le G de la catégorie désigne un véhicule hors route, mais off_road indique non. Il a été jugé comme véhicule hors route."
"The pollutant is judged on this fuel": "Le polluant est jugé avec ce carburant"
"High result that was not judged": "Résultat élevé qui n’a pas été jugé"
"{value} would not pass in one run against {type1_limit}, but as the vehicle is described that limit does not bind on {fuel}. Confirm the fuels, the petrol tank and the injection.":
  "{value} ne serait pas conforme en un seul essai au regard de {type1_limit}, mais, tel que le véhicule est décrit, cette limite ne s’applique pas avec {fuel}. Confirmez les carburants, le réservoir d’essence et l’injection."
"{value} is above the threshold of {obd_threshold}, but as the vehicle is described that threshold does not bind on {fuel}. Confirm the fuels and the injection.":
  "{value} dépasse le seuil de {obd_threshold}, mais, tel que le véhicule est décrit, ce seuil ne s’applique pas avec {fuel}. Confirmez les carburants et l’injection."
"{free_acceleration} is above the {turbocharged_limit} that binds a turbocharged engine. Confirm that this one has no turbocharger.":
  "{free_acceleration} dépasse la valeur de {turbocharged_limit} applicable à un moteur à turbocompresseur. Confirmez que celui-ci n’en a pas."
"Deterioration factor against an ageing test that was not judged":
  "Facteur de détérioration au regard d’un essai de vieillissement qui n’a pas été jugé"
"This entry's ageing results give a factor of {factor_from_ageing}, but the lower {deterioration_factor} is used.":
  "Les résultats de vieillissement de cette entrée donnent un facteur de {factor_from_ageing}, mais le facteur plus faible de {deterioration_factor} est utilisé."
"The values outside their usual range": "Les valeurs hors de leur plage habituelle"
"The law sets no usual range. Each input declares one, wide enough for real vehicles, so that a wrong unit, a lost exponent or a slipped digit is put to a person.":
  "Le texte ne fixe aucune plage habituelle. Chaque donnée en déclare une, assez large pour les véhicules réels, afin qu’une unité erronée, un exposant perdu ou un chiffre décalé soit soumis à une personne."
"The value belongs to a run with a name": "La valeur appartient à un essai identifié"
"The value is a Ki below its usual range": "La valeur est un Ki inférieur à sa plage habituelle"
"Outside the usual range: {unusual}. Check the unit and the digits.":
  "Hors de la plage habituelle : {unusual}. Vérifiez l’unité et les chiffres."
"Outside the usual range: {line.description}. Ki multiplies the result, and is usually a little above 1.":
  "Hors de la plage habituelle : {line.description}. Ki multiplie le résultat et est d’ordinaire un peu supérieur à 1."
"Size of a figure": "Ordre de grandeur d’un chiffre"
"Outside the usual range: {line.description}. Check the unit and the digits.":
  "Hors de la plage habituelle : {line.description}. Vérifiez l’unité et les chiffres."
"The name of a test fuel or of an analysed fuel": "Le nom d’un carburant d’essai ou d’un carburant analysé"
"The vehicle's fuels that a run or an analysis can belong to":
  "Les carburants du véhicule auxquels un essai ou une analyse peut se rapporter"
"The vehicle is not said to run on this fuel": "Le véhicule n’est pas déclaré fonctionner avec ce carburant"
"The fuels against the runs and analyses": "Les carburants au regard des essais et des analyses"
"The dossier has a run or an analysis on {foreign}, but the vehicle's fuels are {vehicle.fuels}. Add the fuel, or remove the entry.":
  "Le dossier contient un essai ou une analyse portant sur {foreign}, mais les carburants du véhicule sont : {vehicle.fuels}. Ajoutez le carburant ou retirez l’entrée."
"What only a vehicle on certain fuels has": "Ce que seul un véhicule utilisant certains carburants possède"
"The fuels against the equipment": "Les carburants au regard de l’équipement"
"This is given, and goes with one of: {line.fuels}. But the vehicle's fuels are {vehicle.fuels}.":
  "Cette donnée est fournie et suppose l’un de ces carburants : {line.fuels}. Or les carburants du véhicule sont : {vehicle.fuels}."
"Swept volume per cylinder, from the engine's capacity": "Cylindrée unitaire, d’après la cylindrée du moteur"
"Stated volume per cylinder against the engine's size": "Cylindrée unitaire indiquée au regard de la taille du moteur"
"{vehicle.cylinder_volume} per cylinder is stated, but {vehicle.engine_capacity} in {vehicle.cylinders} cylinders gives {volume_from_capacity}.":
  "La cylindrée unitaire indiquée est {vehicle.cylinder_volume}, mais {vehicle.engine_capacity} pour {vehicle.cylinders} cylindres donne {volume_from_capacity}."
"{vehicle.engine_capacity} at {vehicle.cylinder_volume} per cylinder takes more than eight cylinders. Give their number.":
  "{vehicle.engine_capacity} à raison de {vehicle.cylinder_volume} par cylindre suppose plus de huit cylindres. Indiquez leur nombre."
"The parts of a fuel that together cannot be more than the whole":
  "Les composants d’un carburant dont la somme ne peut dépasser le tout"
"The parts of an analysis against the whole": "Les composants d’une analyse au regard du tout"
"The parts ({analysed_shares.parts}) add up to {together}, which does not fit a whole of 100 %.":
  "La somme des composants ({analysed_shares.parts}) est de {together}, ce qui ne correspond pas à un total de 100 %."
"The fuels against the petrol tank": "Les carburants au regard du réservoir d’essence"
"The vehicle can use petrol, which is not among its fuels. Give vehicle.petrol_tank and vehicle.petrol_emergency_only, which tell whether it is bi-fuel.":
  "Le véhicule peut utiliser de l’essence, qui ne figure pas parmi ses carburants. Indiquez vehicle.petrol_tank et vehicle.petrol_emergency_only, qui déterminent s’il est à bicarburation."
"Petrol is not among the fuels, but there is a petrol tank of {vehicle.petrol_tank} that does not count as a reserve. Add petrol to the fuels.":
  "L’essence ne figure pas parmi les carburants, mais il existe un réservoir d’essence de {vehicle.petrol_tank} qui ne compte pas comme réserve. Ajoutez l’essence aux carburants."
"The fuels against the information document": "Les carburants au regard de la fiche de renseignements"
"The information document also names {others}, but the vehicle's fuels are {vehicle.fuels}.":
  "La fiche de renseignements mentionne aussi {others}, mais les carburants du véhicule sont : {vehicle.fuels}."
"Hydrogen share of a fuel that is no blend": "Teneur en hydrogène d’un carburant qui n’est pas un mélange"
"The run states {run.hydrogen_share} of hydrogen, so it was not made on {run.fuel}, which holds none.":
  "L’essai indique {run.hydrogen_share} d’hydrogène ; il n’a donc pas été réalisé avec {run.fuel}, qui n’en contient pas."
"What shows a powertrain": "Ce qui révèle un groupe motopropulseur"
"The powertrain against the rest of the dossier": "Le groupe motopropulseur au regard du reste du dossier"
"The powertrain is given as {vehicle.powertrain}, but the dossier shows {line}, as of: {line.powertrains}.":
  "Le groupe motopropulseur indiqué est « {vehicle.powertrain} », mais le dossier fait apparaître {line}, ce qui correspond à : {line.powertrains}."
"Condition A against condition B": "Condition A au regard de la condition B"
"With a full battery the vehicle took {energy_in_a} from the mains, and with an empty one {energy_in_b}. The conditions may be swapped.":
  "Batterie pleine, le véhicule a pris {energy_in_a} au réseau, et batterie vide {energy_in_b}. Les conditions sont peut-être inversées."
"The declared energy of each state of charge": "L’énergie déclarée pour chaque état de charge"
"Declared electric energy against its runs": "Énergie électrique déclarée au regard de ses essais"
"{line.value} is declared for condition {line}, but its runs give {measured}.":
  "La valeur déclarée pour la condition {line} est {line.value}, mais ses essais donnent {measured}."
"The energy declared for each state of charge is held to the same 4 % as the weighted figure, and to its rounding.":
  "L’énergie déclarée pour chaque état de charge est soumise aux mêmes 4 % que la valeur pondérée, et à son arrondi."
"Range against the battery": "Autonomie au regard de la batterie"
"{range_for_weighting} at {run_electric_energy} takes more than twice what a battery of {information.battery.capacity} at {information.motor.voltage} holds.":
  "{range_for_weighting} à {run_electric_energy} demande plus du double de ce que contient une batterie de {information.battery.capacity} sous {information.motor.voltage}."
"The range on external charge, {run.ovc_range}, is more than three times the electric range of {run.electric_range}.":
  "L’autonomie sur recharge extérieure, {run.ovc_range}, dépasse le triple de l’autonomie électrique de {run.electric_range}."
"No regeneration, beside after-treatment that usually has it":
  "Absence de régénération, avec un post-traitement qui en comporte d’ordinaire"
"No Ki is given, but the after-treatment is: {vehicle.catalyst}. Confirm that it does not regenerate periodically.":
  "Aucun Ki n’est indiqué, mais le post-traitement est : {vehicle.catalyst}. Confirmez qu’il n’est pas à régénération périodique."
"an engine or its exhaust": "un moteur thermique ou ses gaz d’échappement"
"a traction battery or a hybrid's gear changes": "une batterie de traction ou les changements de rapport d’un hybride"
"charging from the mains": "une recharge sur le réseau"
"runs in a state of charge": "des essais dans un état de charge donné"
"The dossier shows a de-NOx system or a particulate filter":
  "Le dossier fait apparaître un système de-NOx ou un filtre à particules"
"What the dossier may deny, and what shows it all the same":
  "Ce que le dossier peut nier, et ce qui le révèle néanmoins"
"Equipment that is denied": "Équipement déclaré absent"
"The answer is no, but other equipment or results in the dossier show that the engine has it.":
  "La réponse est non, mais d’autres équipements ou résultats du dossier montrent que le moteur en est doté."
"Monitor of equipment that is denied": "Surveillance d’un équipement déclaré absent"
"The OBD system is said to have this monitor, but the equipment that it watches is said not to be fitted.":
  "Le système OBD est déclaré comporter cette surveillance, mais l’équipement surveillé est déclaré absent."
"The fuel's storage against the low-fuel figures": "Le stockage du carburant au regard des chiffres de bas niveau"
"A tank pressure is given, but no fuel is stored as a gas, so it was not judged.":
  "Une pression de réservoir est indiquée, mais aucun carburant n’est stocké à l’état gazeux ; elle n’a donc pas été jugée."
"A fuel level is given, but no fuel is stored as a liquid, so it was not judged.":
  "Un niveau de carburant est indiqué, mais aucun carburant n’est stocké à l’état liquide ; il n’a donc pas été jugé."
"One gas composition against a range of gases": "Une composition de gaz unique au regard d’une gamme de gaz"
"LNG20 stands for one gas composition, but the dossier also names or tests another.":
  "LNG20 désigne une seule composition de gaz, mais le dossier en mentionne ou en essaie aussi une autre."
"Exhaust flow method against the readings": "Méthode du débit d’échappement au regard des mesures"
"The flow is said not to come from the air flow and lambda, but the run gives both.":
  "Le débit est déclaré ne pas provenir du débit d’air et de lambda, mais l’essai donne les deux."
"{results} is above the limit of {emission_limit}, but as the engine is described this run is not required. Confirm the description.":
  "{results} dépasse la limite de {emission_limit}, mais, tel que le moteur est décrit, cet essai n’est pas requis. Confirmez la description."
