"The vehicle can run on a gas":
  "Le véhicule peut fonctionner au gaz"
"The engine ran on petrol for {run.petrol_time}, more than 60 s. Confirm that gas gave over 80 % of the energy.":
  "Le moteur a fonctionné à l’essence pendant {run.petrol_time}, soit plus de 60 s. Confirmez que le gaz a fourni plus de 80 % de l’énergie."
"The values are given as final, so they take no factor, but the run has test conditions or battery readings as a measured one does. Confirm that every factor is in them.":
  "Les valeurs sont données comme finales et ne reçoivent donc aucun facteur, mais l’essai comporte des conditions d’essai ou des relevés de batterie, comme un essai mesuré. Confirmez qu’elles incluent tous les facteurs."
"Size of the battery readings":
  "Ordre de grandeur des relevés de batterie"
"No phase changes the battery's energy by as much as 0.5 Wh. Check that the readings are not in kWh.":
  "Dans aucune phase l’énergie de la batterie ne varie de 0,5 Wh. Vérifiez que les relevés ne sont pas en kWh."
"Declared urban and extra-urban consumption":
  "Consommation urbaine et extra-urbaine déclarée"
"This cycle has no urban and extra-urban part, so these values were not judged.":
  "Ce cycle n’a pas de partie urbaine et extra-urbaine ; ces valeurs n’ont donc pas été jugées."
"A charge-depleting run has its CO2 in its cycles. What it gives beside them was not judged.":
  "Le CO2 d’un essai en épuisement de la charge figure dans ses cycles. Ce qui est donné à côté n’a pas été jugé."
"An electric range is declared, but the powertrain is: {vehicle.powertrain}.":
  "Une autonomie électrique est déclarée, mais la motorisation est : {vehicle.powertrain}."
"The runs that are given cycle by cycle":
  "Les essais donnés cycle par cycle"
"Distance of a cycle against the trace":
  "Distance d’un cycle au regard de la courbe"
"The cycle is {length} long, but these cycles are more than 2 % off: {odd}. Confirm the cycle that was driven.":
  "Le cycle mesure {length}, mais ces cycles s’en écartent de plus de 2 % : {odd}. Confirmez le cycle parcouru."
"The figures of a cycle against each other":
  "Cohérence des chiffres d’un cycle"
"In a cycle NMHC is above THC, of which it is a part.":
  "Dans un cycle, les HCNM dépassent les HCT, dont ils font partie."
"The engine used fuel in a cycle whose CO and NOx are both zero. Check that they were measured.":
  "Le moteur a consommé du carburant dans un cycle dont le CO et les NOx sont nuls. Vérifiez qu’ils ont été mesurés."
"A phase has no CO2 and takes less than 50 Wh/km from the battery. Check both figures.":
  "Une phase est sans CO2 et prélève moins de 50 Wh/km sur la batterie. Vérifiez les deux chiffres."
"A phase takes less than 50 Wh/km from the battery, or has another sign than the rest. Check its energy.":
  "Une phase prélève moins de 50 Wh/km sur la batterie, ou n’a pas le même signe que les autres. Vérifiez son énergie."
"The vehicle's masses and tyres against each other":
  "Cohérence des masses et des pneumatiques du véhicule"
"The options fitted, {individual.options_mass}, weigh more than their highest mass of {individual.max_options_mass}.":
  "Les options montées, {individual.options_mass}, pèsent plus que leur masse maximale de {individual.max_options_mass}."
"The maximum laden mass of {individual.max_laden_mass} leaves no room for a load, which lowers the test mass.":
  "La masse maximale en charge de {individual.max_laden_mass} ne laisse aucune charge utile, ce qui abaisse la masse d’essai."
"Tyres of category C3 are made for lorries and buses, and take a lower rolling resistance. Confirm the category.":
  "Les pneumatiques de catégorie C3 sont faits pour les camions et les autobus, et ont une résistance au roulement plus faible. Confirmez la catégorie."
"{number} names an amending act that does not go with its character or with the date.":
  "{number} cite un acte modificatif qui ne correspond pas à son caractère ou à la date."
"Density for the charge-depleting fuel consumption":
  "Masse volumique pour la consommation en épuisement de la charge"
