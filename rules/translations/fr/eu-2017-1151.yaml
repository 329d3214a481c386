# Regulation 2017/1151: scope, required tests and the type 1 test.
"The approval number should carry {character_due}, not {stated}.":
  "Le numéro de réception devrait porter {character_due}, et non {stated}."
"The approval number carries the character {character_due}.":
  "Le numéro de réception porte le caractère {character_due}."
"Approval number": "Numéro de réception"
"{number} is not of the form e13*715/2007*2017/1151AJ*0017*00: state, base act, latest amending act with the character, serial number and extension.":
  "{number} n’a pas la forme e13*715/2007*2017/1151AJ*0017*00 : État, acte de base, dernier acte modificatif avec le caractère, numéro d’ordre et extension."
"{number} should carry the character {character_due}.": "{number} devrait porter le caractère {character_due}."
"{number} is the number of an extension, but the dossier is for a new type.":
  "{number} est le numéro d’une extension, mais le dossier porte sur un nouveau type."
"{number} has the prescribed form.": "{number} a la forme prescrite."
"Certificate under the California Code of Regulations": "Certificat au titre du California Code of Regulations"
"Only a small-volume manufacturer may rely on such a certificate.":
  "Seul un petit constructeur peut invoquer un tel certificat."
"The rules cannot judge the certificate, and still ask for the tests of Figure I.2.4. Decide which of them it stands for.":
  "Les règles ne peuvent pas juger le certificat et demandent toujours les essais de la figure I.2.4. Décider lesquels il remplace."
"Family identifier": "Identifiant de famille"
"{value} has the prescribed form.": "{value} a la forme prescrite."
"{value} is not of the form {line}-name-WMI-x, with up to 15 letters, digits or _ in the name, and 0 or 1 for x.":
  "{value} n’a pas la forme {line}-nom-WMI-x, avec au plus 15 lettres, chiffres ou _ dans le nom, et 0 ou 1 pour x."
"ATCT family": "Famille ATCT"
"For a vehicle that takes the factor of another.": "Pour un véhicule qui prend le facteur d’un autre."
"Engine capacity of the vehicle tested at 14 °C": "Cylindrée du véhicule essayé à 14 °C"
"Insulation, as a share of that vehicle's": "Isolation, en proportion de celle de ce véhicule"
"The lower of volume and weight.": "La plus faible des proportions en volume et en poids."
"Cool-down temperature, less that vehicle's": "Température après refroidissement, moins celle de ce véhicule"
"In whole degrees.": "En degrés entiers."
"The fuels that were run at 14 °C": "Les carburants essayés à 14 °C"
"The fuel whose run at 14 °C gives this fuel its factor":
  "Le carburant dont l’essai à 14 °C donne son facteur à ce carburant"
"CO2 at 14 °C over that of vehicle H at 23 °C, both after step 3":
  "CO2 à 14 °C rapporté à celui du véhicule H à 23 °C, tous deux après l’étape 3"
"Family correction factor from the test": "Facteur de correction de la famille d’après l’essai"
"Family correction factor FCF": "Facteur de correction de la famille FCF"
"The factor needs a type 1 run of vehicle H on {fuel}.":
  "Le facteur exige un essai de type 1 du véhicule H avec {fuel}."
"The factor needs the measured results of vehicle H at both temperatures, not certified ones or those of another vehicle.":
  "Le facteur exige les résultats mesurés du véhicule H aux deux températures, et non des valeurs certifiées ou celles d’un autre véhicule."
"The test gives {value}, which was used in place of the lower {atct_factor} that is stated.":
  "L’essai donne {value}, retenu à la place de la valeur indiquée, plus faible, de {atct_factor}."
"The test gives {value}.": "L’essai donne {value}."
"Size of the family correction factor": "Ordre de grandeur du facteur de correction de la famille"
"The runs give a factor of {co2_ratio_at_14}, where one a little above 1 is usual. Check the CO2 of both.":
  "Les essais donnent un facteur de {co2_ratio_at_14}, alors qu’il est d’ordinaire un peu supérieur à 1. Vérifier le CO2 des deux."
"Result at 14 °C": "Résultat à 14 °C"
"The limits bind the run at 14 °C over the whole cycle, without Ki or deterioration.":
  "Les limites s’appliquent à l’essai à 14 °C sur le cycle entier, sans Ki ni détérioration."
"Member of the ATCT family": "Membre de la famille ATCT"
"The engine tested must be the family's smallest, and no other more than 30 % larger. It has {tested}, and this one {vehicle.engine_capacity}.":
  "Le moteur essayé doit être le plus petit de la famille, et aucun autre ne doit le dépasser de plus de 30 %. Il a {tested}, et celui-ci {vehicle.engine_capacity}."
"The insulation must be more than 90 % of the tested vehicle's, and is {atct_family.insulation}.":
  "L’isolation doit dépasser 90 % de celle du véhicule essayé ; elle est de {atct_family.insulation}."
"The engine may cool down at most 2 °C further than the one tested. The difference is {atct_family.cool_down_difference}.":
  "Le moteur peut refroidir d’au plus 2 °C de plus que le moteur essayé. L’écart est de {atct_family.cool_down_difference}."
"The factor comes from another vehicle. Confirm that this one is in its ATCT family, and that it met the limits at 14 °C.":
  "Le facteur provient d’un autre véhicule. Confirmer que celui-ci appartient à sa famille ATCT, et que l’autre a respecté les limites à 14 °C."
"The phase gives a bag but no CO2": "La phase donne un sac mais pas de CO2"
"CO2 of the phase from its bag (step 1)": "CO2 de la phase d’après son sac (étape 1)"
"CO2 of the phases against the bags": "CO2 des phases au regard des sacs"
"CO2 was taken from the bags, so it lacks the correction for speed and distance. Give the corrected CO2 of each phase, or confirm that none is due.":
  "Le CO2 provient des sacs ; il n’est donc pas corrigé de la vitesse et de la distance. Donner le CO2 corrigé de chaque phase, ou confirmer qu’aucune correction n’est due."
"The phases give {co2_of_phases}, and the bags {mass_from_bags}. Confirm that the correction for speed and distance explains it.":
  "Les phases donnent {co2_of_phases}, et les sacs {mass_from_bags}. Confirmer que la correction de vitesse et de distance l’explique."
"The bags cover {driven}, but the cycle is {length} long.":
  "Les sacs couvrent {driven}, mais le cycle mesure {length}."
"The vehicle is a hybrid": "Le véhicule est hybride"
"Change of battery energy over the cycle": "Variation d’énergie de la batterie sur le cycle"
"Heating value of the fuel": "Pouvoir calorifique du carburant"
"For LPG the heating value is 12.86 kWh/kg at 0.538 kg/l, and for natural gas 11.39 kWh/m3.":
  "Le pouvoir calorifique est de 12,86 kWh/kg à 0,538 kg/l pour le GPL, et de 11,39 kWh/m3 pour le gaz naturel."
"Energy of the fuel used": "Énergie du carburant consommé"
"Correction criterion c": "Critère de correction c"
"Threshold of the correction criterion": "Seuil du critère de correction"
"The battery correction is compulsory": "La correction de batterie est obligatoire"
"The manufacturer may ask for the battery correction": "Le constructeur peut demander la correction de batterie"
"CO2 is corrected for the battery": "Le CO2 est corrigé du bilan de la batterie"
"Willans factor": "Facteur de Willans"
"CO2 for each Wh that the battery takes": "CO2 par Wh absorbé par la batterie"
"CO2 after the battery correction (step 3)": "CO2 après la correction de batterie (étape 3)"
"CO2 of the phase after the battery correction (step 3)": "CO2 de la phase après la correction de batterie (étape 3)"
"Choice of battery correction": "Choix de la correction de batterie"
"CO2 was not corrected for the battery. Confirm that the manufacturer has shown by measurement that the balance has no effect.":
  "Le CO2 n’a pas été corrigé du bilan de la batterie. Confirmer que le constructeur a montré par des mesures que ce bilan est sans effet."
"CO2 was corrected for {battery_balance}, as the manufacturer asks.":
  "Le CO2 a été corrigé de {battery_balance}, à la demande du constructeur."
"The criterion c is {correction_criterion}, below {correction_threshold}, where no correction is allowed. None was made.":
  "Le critère c vaut {correction_criterion}, sous {correction_threshold}, où aucune correction n’est permise. Aucune n’a été faite."
"low": "basse"
"medium": "moyenne"
"high": "haute"
"extra high": "extra-haute"
"second low": "seconde basse"
"The manufacturer chose this gas of the pair for CO2": "Le constructeur a choisi ce gaz de la paire pour le CO2"
"Of two reference gases, CO2 is determined on each for which a value is declared. Pollutants are judged on both.":
  "De deux gaz de référence, le CO2 est déterminé avec chacun de ceux pour lesquels une valeur est déclarée. Les polluants sont jugés avec les deux."
"The fuels whose CO2 is determined": "Les carburants dont le CO2 est déterminé"
"Distance of the phase": "Distance de la phase"
"Distance of the cycle": "Distance du cycle"
"CO2 of the phase (steps 1 and 2b)": "CO2 de la phase (étapes 1 et 2b)"
"CO2 of the phases, weighted by their distances": "CO2 des phases, pondéré par leurs distances"
"CO2 over the cycle (step 2)": "CO2 sur le cycle (étape 2)"
"CO2 with Ki (step 4a)": "CO2 avec Ki (étape 4a)"
"CO2 of the phase with Ki (step 4b)": "CO2 de la phase avec Ki (étape 4b)"
"CO2 of one test (step 5)": "CO2 d’un essai (étape 5)"
"CO2 of the phase in one test (step 5)": "CO2 de la phase dans un essai (étape 5)"
"Mean CO2 of the tests (step 6)": "CO2 moyen des essais (étape 6)"
"Mean CO2 of the phase (step 6)": "CO2 moyen de la phase (étape 6)"
"The declared values of a test vehicle": "Les valeurs déclarées d’un véhicule d’essai"
"A number of tests": "Un nombre d’essais"
"Acceptance value dCO2": "Valeur d’acceptation dCO2"
"Highest mean at which the declared CO2 is accepted": "Moyenne la plus élevée à laquelle le CO2 déclaré est accepté"
"The runs are certified, and no CO2 is declared beside them":
  "Les essais sont certifiés, et aucun CO2 n’est déclaré en regard"
"The declared CO2 is accepted": "Le CO2 déclaré est accepté"
"The tests settle the approval value of CO2": "Les essais fixent la valeur de réception du CO2"
"The certified CO2 of {value} is above the declared {declaration.co2}.":
  "Le CO2 certifié de {value} dépasse la valeur déclarée de {declaration.co2}."
"{value} is above {limit}, up to which the declared {declaration.co2} is accepted at this number of tests ({N}). Run another test, or declare a higher value with the authority's consent.":
  "{value} dépasse {limit}, seuil jusqu’auquel la valeur déclarée de {declaration.co2} est acceptée à ce nombre d’essais ({N}). Faire un autre essai, ou déclarer une valeur plus élevée avec l’accord de l’autorité."
"Certified and measured runs are mixed, so the number of runs cannot be judged. Keep one kind.":
  "Des essais certifiés et mesurés sont mêlés ; le nombre d’essais ne peut donc pas être jugé. N’en garder qu’une sorte."
"The procedure has three runs at most, and there are {N}.":
  "La procédure compte trois essais au plus, et il y en a {N}."
"The certified {value} is the approval value.": "La valeur certifiée de {value} est la valeur de réception."
"{value} is at most {limit}, so the declared {declaration.co2} is the approval value.":
  "{value} ne dépasse pas {limit} ; la valeur déclarée de {declaration.co2} est donc la valeur de réception."
"The mean of three tests, {value}, is above the declared {declaration.co2}. The mean is the approval value.":
  "La moyenne de trois essais, {value}, dépasse la valeur déclarée de {declaration.co2}. La moyenne est la valeur de réception."
"CO2 and each pollutant are judged apart. If one of them calls for another test, that test counts for all.":
  "Le CO2 et chaque polluant sont jugés séparément. Si l’un d’eux exige un autre essai, cet essai compte pour tous."
"Approval value of CO2 (step 7)": "Valeur de réception du CO2 (étape 7)"
"Adjustment factor of the phases": "Facteur d’ajustement des phases"
"Approval value of the phase's CO2 (step 7)": "Valeur de réception du CO2 de la phase (étape 7)"
"CO2 for the interpolation (step 9)": "CO2 pour l’interpolation (étape 9)"
"CO2 of the phase for the interpolation (step 9)": "CO2 de la phase pour l’interpolation (étape 9)"
"The test vehicles whose CO2 is settled": "Les véhicules d’essai dont le CO2 est fixé"
"Approval value of CO2": "Valeur de réception du CO2"
"The titles of the two axes of Table A7/2 are swapped in the text. The values are used as printed.":
  "Les titres des deux axes du tableau A7/2 sont intervertis dans le texte. Les valeurs sont utilisées telles qu’imprimées."
"HC in the exhaust": "HC à l’échappement"
"CO in the exhaust": "CO à l’échappement"
"CO2 in the exhaust": "CO2 à l’échappement"
"Density of the fuel": "Masse volumique du carburant"
"Mass of the fuel for each mole of carbon": "Masse de carburant par mole de carbone"
"Fuel consumption by the general equation": "Consommation de carburant selon l’équation générale"
"Fuel consumption by the fuel's own equation": "Consommation selon l’équation propre au carburant"
"Density of the run's fuel": "Masse volumique du carburant de l’essai"
"THC of one test (step 5)": "HCT d’un essai (étape 5)"
"Compression ignition has no limit for THC alone. Unless the dossier gives it a deterioration factor, it takes none.":
  "L’allumage par compression n’a pas de limite pour les seuls HCT. Ils ne prennent de facteur de détérioration que si le dossier en donne un."
"Mean THC of the tests (step 6)": "HCT moyens des essais (étape 6)"
"Mean density of the fuel": "Masse volumique moyenne du carburant"
"Mean correction for the LPG's composition": "Correction moyenne pour la composition du GPL"
"Fuel consumption at a CO2 value, with the cycle's HC and CO":
  "Consommation de carburant pour une valeur de CO2, avec les HC et le CO du cycle"
"Fuel consumption (step 8)": "Consommation de carburant (étape 8)"
"Fuel consumption of the phase (step 8)": "Consommation de carburant de la phase (étape 8)"
"Fuel consumption for the interpolation (step 9)": "Consommation de carburant pour l’interpolation (étape 9)"
"Fuel consumption of the phase for the interpolation (step 9)":
  "Consommation de carburant de la phase pour l’interpolation (étape 9)"
"The fuels whose consumption is calculated": "Les carburants dont la consommation est calculée"
"The test vehicles whose consumption can be calculated":
  "Les véhicules d’essai dont la consommation peut être calculée"
"{value} is stated, but the consumption of this fuel is {approved_consumption}, in another unit.":
  "{value} est indiqué, mais la consommation de ce carburant est de {approved_consumption}, dans une autre unité."
"{value} is stated, but the results give {approved_consumption}.":
  "{value} est indiqué, mais les résultats donnent {approved_consumption}."
"{value} is not below the {approved_consumption} that the results give, once rounded.":
  "{value} n’est pas inférieur à la valeur de {approved_consumption} que donnent les résultats, une fois arrondie."
"The general equation gives the consumption. A stated value that follows from the fuel's own equation is accepted too.":
  "L’équation générale donne la consommation. Une valeur indiquée qui découle de l’équation propre au carburant est également acceptée."
"The tank formula is read as the state before minus the state after, over the theoretical length of the cycle.":
  "La formule du réservoir est lue comme l’état avant moins l’état après, sur la longueur théorique du cycle."
"Reference mass against the mass in running order": "Masse de référence au regard de la masse en ordre de marche"
"Distance of a phase against the cycle": "Distance d’une phase au regard du cycle"
"The phase is {theoretical_distance} long, but the run gives {phase_distance}. Confirm the cycle that was driven.":
  "La phase mesure {theoretical_distance}, mais l’essai donne {phase_distance}. Confirmer le cycle suivi."
"Phases against the cycle": "Phases au regard du cycle"
"The run gives phases that the vehicle's cycle does not have: {others}. They were not used.":
  "L’essai donne des phases que le cycle du véhicule ne comporte pas : {others}. Elles n’ont pas été utilisées."
"CO2 over the cycle against its phases": "CO2 sur le cycle au regard de ses phases"
"{run[pollutant]} is given as final, but the run's other figures give {least_final_value}, which was judged.":
  "{run[pollutant]} est donné comme valeur finale, mais les autres chiffres de l’essai donnent {least_final_value}, valeur qui a été jugée."
"Ki does not apply to the particle number.": "Ki ne s’applique pas au nombre de particules."
"The powertrain is given as {vehicle.powertrain}, but only a hybrid has a KCO2.":
  "Le groupe motopropulseur indiqué est {vehicle.powertrain}, mais seul un hybride a un KCO2."
"CO2 is declared on {chosen}, but {fuel} gives {mean_co2}. Confirm that the net power was measured on the first.":
  "Le CO2 est déclaré avec {chosen}, mais {fuel} donne {mean_co2}. Confirmer que la puissance nette a été mesurée avec le premier."
"Hydrocarbons may be higher through methane alone, if methane, nitrogen and argon together are at most 100 µmol/mol.":
  "Les hydrocarbures peuvent être plus élevés du seul fait du méthane, si le méthane, l’azote et l’argon totalisent au plus 100 µmol/mol."
"Share of the energy that came from gas": "Part de l’énergie fournie par le gaz"
"Gas gave {value} of the energy. It must give more than 80 %.":
  "Le gaz a fourni {value} de l’énergie. Il doit en fournir plus de 80 %."
"The mass of gas gives {value} of the energy, which is more than the whole. Check it.":
  "La masse de gaz donne {value} de l’énergie, soit plus que le total. La vérifier."
"Gas gave {value} of the energy, which is more than 80 %.":
  "Le gaz a fourni {value} de l’énergie, soit plus de 80 %."
"The engine ran on petrol for {value}. More than {limit} is allowed only if gas_mass shows that gas gave over 80 % of the energy.":
  "Le moteur a fonctionné à l’essence pendant {value}. Plus de {limit} n’est permis que si gas_mass montre que le gaz a fourni plus de 80 % de l’énergie."
"{value} on petrol is within the {limit} allowed for starting.":
  "{value} à l’essence reste dans les {limit} permises pour le démarrage."
"Measurements for KCO2": "Mesures pour KCO2"
"correction test {number}": "essai de correction {number}"
"Of a hybrid. One entry per charge-sustaining test, instead of or beside k_co2.":
  "Pour un hybride. Une entrée par essai en maintien de la charge, à la place ou en plus de k_co2."
"Change of battery energy": "Variation d’énergie de la batterie"
"A discharge is negative.": "Une décharge est négative."
"A test for KCO2": "Un essai pour KCO2"
"KCO2 from its measurements": "KCO2 d’après ses mesures"
"KCO2, stated or computed; of both, that which gives more CO2":
  "KCO2, indiqué ou calculé ; des deux, celui qui donne le plus de CO2"
"CO2 correction coefficient KCO2": "Coefficient de correction du CO2, KCO2"
"KCO2 needs five tests, or three on further conditions. There are {N}.":
  "KCO2 exige cinq essais, ou trois sous d’autres conditions. Il y en a {N}."
"The {N} tests give {computed_k_co2}.": "Les {N} essais donnent {computed_k_co2}."
"The dossier does not show five tests with both signs of the balance, whose extremes are at least 5 g/km apart. Confirm that the authority approved KCO2.":
  "Le dossier ne présente pas cinq essais avec des bilans des deux signes, dont les extrêmes diffèrent d’au moins 5 g/km. Confirmer que l’autorité a approuvé KCO2."
"One entry per test fuel and test vehicle. For a plug-in hybrid, CO2 is the charge-sustaining value.":
  "Une entrée par carburant et par véhicule d’essai. Pour un hybride rechargeable, le CO2 est la valeur en maintien de la charge."
"As Appendix 6 names it.": "Tel que le nomme l’appendice 6."
"Earlier approval of the type": "Réception antérieure du type"
"Its number, if the type was approved before the real driving limits applied.":
  "Son numéro, si le type a été réceptionné avant l’application des limites en conditions de conduite réelles."
"Mass in running order": "Masse en ordre de marche"
"Maximum speed": "Vitesse maximale"
"Small-volume manufacturer": "Petit constructeur"
"Family identifiers": "Identifiants des familles"
"Each as FT-name-WMI-x.": "Chacun sous la forme FT-nom-WMI-x."
"Interpolation family": "Famille d’interpolation"
"Road load family": "Famille de résistance à l’avancement"
"Road load matrix family": "Famille de matrices de résistance à l’avancement"
"Regeneration family": "Famille de régénération"
"Evaporative family": "Famille d’émissions par évaporation"
"Family correction factor for 14 °C": "Facteur de correction de la famille pour 14 °C"
"That of the ATCT family. Or give an atct test.": "Celui de la famille ATCT. Ou donner un essai atct."
"Test vehicle": "Véhicule d’essai"
"Vehicle high, low or mid of the interpolation family.":
  "Véhicule haut (H), bas (L) ou médian (M) de la famille d’interpolation."
"Operating condition": "Condition de fonctionnement"
"Of a plug-in hybrid.": "Pour un hybride rechargeable."
"Over the whole cycle. The phases give it; a certificate states it.":
  "Sur le cycle entier. Les phases le donnent ; un certificat l’indique."
"Phases": "Phases"
"Low": "Basse"
"Medium": "Moyenne"
"High": "Haute"
"Extra high": "Extra-haute"
"Second low phase of class 1": "Seconde phase basse de la classe 1"
"After the correction for speed and distance.": "Après la correction de vitesse et de distance."
"Bag of the phase": "Sac de la phase"
"bag": "sac"
"Battery correction": "Correction de batterie"
"Write requested to correct where that is optional, or no_effect if the balance is shown not to affect CO2.":
  "Écrire requested pour corriger lorsque c’est facultatif, ou no_effect s’il est démontré que le bilan n’influe pas sur le CO2."
"Of a hybrid, in g/km for each Wh/km.": "Pour un hybride, en g/km par Wh/km."
"Mass of gas used": "Masse de gaz consommée"
"Only if petrol is used in gas mode.": "Seulement si de l’essence est utilisée en mode gaz."
"Cell temperature at the start": "Température de la chambre au départ"
"Lowest cell temperature": "Température minimale de la chambre"
"Highest cell temperature": "Température maximale de la chambre"
"Specific humidity": "Humidité spécifique"
"The reading that is nearest to a bound.": "Le relevé le plus proche d’une borne."
"Soak area temperature": "Température de l’espace de stabilisation"
"The five-minute mean that is farthest from the set point.":
  "La moyenne sur cinq minutes la plus éloignée de la consigne."
"Soak time": "Durée de stabilisation"
"Oil temperature at the start": "Température de l’huile au départ"
"Coolant temperature at the start": "Température du liquide de refroidissement au départ"
"Leave it out if there is no coolant.": "À omettre s’il n’y a pas de liquide de refroidissement."
"Distance run in": "Distance de rodage"
"Departures from the speed tolerance": "Écarts hors de la tolérance de vitesse"
"In one cycle. Those at full throttle do not count.": "Sur un cycle. Ceux à pleins gaz ne comptent pas."
"Longest such departure": "Le plus long de ces écarts"
"Inertial work rating IWR": "Indice de travail inertiel IWR"
"Root mean squared speed error RMSSE": "Erreur quadratique moyenne de vitesse RMSSE"
"On hydrogen.": "À l’hydrogène."
"Test at 14 °C (ATCT)": "Essai à 14 °C (ATCT)"
"Worst-case cool-down": "Refroidissement selon le cas le plus défavorable"
"Euro 6b has the preliminary particle number limit for direct injection.":
  "Euro 6b a la limite provisoire du nombre de particules pour l’injection directe."
"Only NOx is determined on hydrogen.": "Seuls les NOx sont déterminés à l’hydrogène."
"Regulation (EU) 2017/1151, emissions of light passenger and commercial vehicles (WLTP)":
  "Règlement (UE) 2017/1151, émissions des véhicules particuliers et utilitaires légers (WLTP)"
"Regulation (EU) 2017/1151 was read as consolidated on 1 January 2019, in a copy without its formulas. They are taken from parallel texts. Annex XXI as first adopted could not be read, so its points are numbered as in 2019.":
  "Le règlement (UE) 2017/1151 a été lu dans sa version consolidée au 1er janvier 2019, dans une copie sans ses formules. Celles-ci proviennent de textes parallèles. L’annexe XXI d’origine n’a pas pu être lue ; ses points sont donc numérotés comme en 2019."
"CO2 and fuel consumption": "CO2 et consommation de carburant"
"Hybrid and electric vehicles": "Véhicules hybrides et électriques"
"Sample": "Échantillon"
"A phase of the cycle": "Une phase du cycle"
"The phases of the cycle": "Les phases du cycle"
"Theoretical distance of the phase": "Distance théorique de la phase"
"Gaseous pollutants on the road (RDE)": "Polluants gazeux sur route (RDE)"
"Particle number on the road (RDE)": "Nombre de particules sur route (RDE)"
"On-board fuel consumption meter": "Dispositif embarqué de mesure de la consommation"
"as at type approval": "comme à la réception"
"Until 2019 the figure has no row for the 14 °C test. Sub-Annex 6a asks for it all the same, so it goes with the type 1 test.":
  "Avant 2019, la figure n’a pas de ligne pour l’essai à 14 °C. La sous-annexe 6a l’exige néanmoins ; il accompagne donc l’essai de type 1."
"The cell of the figure for this vehicle": "La case de la figure pour ce véhicule"
"The row applies at this stage and to this manufacturer": "La ligne s’applique à cette norme et à ce constructeur"
"One vehicle of an ATCT family is tested at 14 °C, so a dossier that gives the family's factor needs no such run.":
  "Un seul véhicule d’une famille ATCT est essayé à 14 °C ; un dossier qui donne le facteur de la famille n’a donc pas besoin de cet essai."
"An operating condition": "Une condition de fonctionnement"
"The operating conditions in which a test is run":
  "Les conditions de fonctionnement dans lesquelles un essai est réalisé"
"whole cycle": "cycle entier"
"Run {position(run)}: result (step 2)": "Essai {position(run)} : résultat (étape 2)"
"Run {position(run)}: with Ki (step 4)": "Essai {position(run)} : avec Ki (étape 4)"
"Run {position(run)}: final value (step 5)": "Essai {position(run)} : valeur finale (étape 5)"
"Mean of the tests (step 6)": "Moyenne des essais (étape 6)"
"The highest result of the test vehicles (step 9)": "Le résultat le plus élevé des véhicules d’essai (étape 9)"
"CO2 and fuel consumption, step by step": "CO2 et consommation de carburant, étape par étape"
"Run {position(run)}: correction criterion c": "Essai {position(run)} : critère de correction c"
"Run {position(run)}: CO2 for each Wh": "Essai {position(run)} : CO2 par Wh"
"Weighted values": "Valeurs pondérées"
"Run {position(run)}: distance": "Essai {position(run)} : distance"
"Run {position(run)}: CO2 (steps 2 and 2b)": "Essai {position(run)} : CO2 (étapes 2 et 2b)"
"Run {position(run)}: change of battery energy": "Essai {position(run)} : variation d’énergie de la batterie"
"Run {position(run)}: after the battery correction (step 3)":
  "Essai {position(run)} : après la correction de batterie (étape 3)"
"Approval value of CO2 (steps 7 and 9)": "Valeur de réception du CO2 (étapes 7 et 9)"
"Fuel consumption (steps 8 and 9)": "Consommation de carburant (étapes 8 et 9)"
"The manufacturer is a small-volume one": "Le constructeur est un petit constructeur"
"OBD standard that goes with the stage": "Norme OBD qui accompagne la norme d’émissions"
"A character closes to new types on the day on which Appendix 6 makes a later standard apply to them. An approval can be extended until the last day of registration.":
  "Un caractère est fermé aux nouveaux types le jour où l’appendice 6 leur applique une norme ultérieure. Une réception peut être étendue jusqu’au dernier jour d’immatriculation."
"First day on which Euro 7 takes the place of this regulation": "Premier jour où Euro 7 remplace ce règlement"
"An extension takes the date for all new vehicles. For a small-volume manufacturer the regulation stays open until its repeal.":
  "Une extension prend la date applicable à tous les véhicules neufs. Pour un petit constructeur, le règlement reste ouvert jusqu’à son abrogation."
"Euro 7 applies instead": "Euro 7 s’applique à sa place"
"Article 15 may exempt the type from a later standard": "L’article 15 peut exempter le type d’une norme ultérieure"
"Since {regulation_closes}, Regulation (EU) 2024/1257 (Euro 7) applies to this kind of approval: {approval}.":
  "Depuis le {regulation_closes}, le règlement (UE) 2024/1257 (Euro 7) s’applique à ce genre de réception : {approval}."
"{stage} could be asked for from 1 March 2023. Check the dossier under the law as of 1 September 2023.":
  "{stage} pouvait être demandé dès le 1er mars 2023. Vérifier le dossier selon le droit en vigueur au 1er septembre 2023."
"On {date}, Appendix 6 has no character for {stage} in this class: {vehicle_class}.":
  "Au {date}, l’appendice 6 n’a pas de caractère pour {stage} dans cette classe : {vehicle_class}."
"Vehicles with character {character} could be registered only until {last_day}.":
  "Les véhicules portant le caractère {character} ne pouvaient être immatriculés que jusqu’au {last_day}."
"{stage} closed to new types of this class on {closing_day}.":
  "{stage} est fermé aux nouveaux types de cette classe depuis le {closing_day}."
"{stage} closed to new types of this class on {closing_day}. Confirm that Article 15 exempts this type, as one approved earlier or made in small volume.":
  "{stage} est fermé aux nouveaux types de cette classe depuis le {closing_day}. Confirmer que l’article 15 exempte ce type, comme réceptionné antérieurement ou produit par un petit constructeur."
"The dossier takes the later dates and exemptions of a small-volume manufacturer. Confirm that it made fewer than 10 000 vehicles in the year before.":
  "Le dossier invoque les dates ultérieures et les exemptions d’un petit constructeur. Confirmer que celui-ci a produit moins de 10 000 véhicules l’année précédente."
"Criteria for an extension": "Critères d’une extension"
"The rules do not hold the approval that is extended. Confirm that the vehicle meets the criteria for extending it.":
  "Les règles ne contiennent pas la réception étendue. Confirmer que le véhicule remplit les critères de son extension."
"A test vehicle": "Un véhicule d’essai"
"The fuels on which an engine ran the type 1 test": "Les carburants avec lesquels un moteur a subi l’essai de type 1"
"The type 1 runs of one test vehicle, other than charge-depleting ones":
  "Les essais de type 1 d’un véhicule d’essai, hors épuisement de la charge"
"The test vehicles that have a run": "Les véhicules d’essai qui ont un essai"
"Vehicle H, and each other that has a run or a declared value":
  "Le véhicule H, et tout autre qui a un essai ou une valeur déclarée"
"THC, as measured or as THC+NOx less NOx; of both, the higher":
  "HCT, mesurés ou tirés de HCT+NOx moins NOx ; des deux, la valeur la plus élevée"
"Result over the cycle (step 2)": "Résultat sur le cycle (étape 2)"
"Result with Ki (step 4a)": "Résultat avec Ki (étape 4a)"
"THC and NOx each take their own Ki. If the dossier gives one for their sum too, the higher result is judged.":
  "Les HCT et les NOx prennent chacun leur Ki. Si le dossier en donne aussi un pour leur somme, le résultat le plus élevé est jugé."
"Final value (step 5)": "Valeur finale (étape 5)"
"A final value ({value}) is above the limit of {limit}. One such result rejects the vehicle.":
  "Une valeur finale ({value}) dépasse la limite de {limit}. Un seul résultat de ce genre fait rejeter le véhicule."
"{value} is above {one_run} ({one_run_share} × the limit of {limit}), up to which one run is enough. At least one more run is needed.":
  "{value} dépasse {one_run} ({one_run_share} × la limite de {limit}), seuil jusqu’auquel un essai suffit. Il faut au moins un essai de plus."
"{value} is at most {one_run} ({one_run_share} × the limit of {limit}), so one run is enough.":
  "{value} ne dépasse pas {one_run} ({one_run_share} × la limite de {limit}) ; un essai suffit donc."
"Each run ({value}) is within the limit of {limit}.": "Chaque essai ({value}) respecte la limite de {limit}."
"Table A6/2 lets a result equal the limit.": "Le tableau A6/2 permet qu’un résultat soit égal à la limite."
"Run of a test vehicle": "Essai d’un véhicule d’essai"
"Vehicle {test_vehicle} has no type 1 run on {fuel}. Of a plug-in hybrid, a charge-sustaining one is needed.":
  "Le véhicule {test_vehicle} n’a pas d’essai de type 1 avec {fuel}. Pour un hybride rechargeable, il en faut un en maintien de la charge."
"cell temperature at the start": "température de la chambre au départ"
"lowest cell temperature": "température minimale de la chambre"
"highest cell temperature": "température maximale de la chambre"
"humidity": "humidité"
"soak area temperature": "température de l’espace de stabilisation"
"soak time": "durée de stabilisation"
"oil temperature": "température de l’huile"
"coolant temperature": "température du liquide de refroidissement"
"distance run in": "distance de rodage"
"departures from the speed tolerance": "écarts hors de la tolérance de vitesse"
"longest departure": "écart le plus long"
"The runs that hold measured values": "Les essais qui contiennent des valeurs mesurées"
"The measured runs over one cycle": "Les essais mesurés sur un seul cycle"
"Conditions at 23 °C": "Conditions à 23 °C"
"Conditions at 14 °C": "Conditions à 14 °C"
"Conditions on the vehicle and its driving": "Conditions relatives au véhicule et à sa conduite"
"The drive trace indices decide whether a run is valid":
  "Les indices de la courbe de conduite décident de la validité d’un essai"
"The text before 2019 could not be read, and probably set no limits for the drive trace indices. A value beyond the later limits is left to review.":
  "Le texte antérieur à 2019 n’a pas pu être lu, et ne fixait probablement pas de limites aux indices de la courbe de conduite. Une valeur hors des limites ultérieures est laissée à l’examen."
"Test condition": "Condition d’essai"
"{value} is below {line.min}, so the run is not valid. Put a valid one in its place.":
  "{value} est inférieur à {line.min} ; l’essai n’est donc pas valide. Le remplacer par un essai valide."
"{value} is beyond the bound of {line.max}, so the run is not valid. Put a valid one in its place.":
  "{value} ne respecte pas la borne de {line.max} ; l’essai n’est donc pas valide. Le remplacer par un essai valide."
"{value} is outside the bounds for a single cycle. Confirm that the run is valid.":
  "{value} est hors des bornes fixées pour un seul cycle. Confirmer que l’essai est valide."
"{value} is more than 9 h 15 min. Confirm that the authority agreed to the longer soak.":
  "{value} dépasse 9 h 15 min. Confirmer que l’autorité a accepté cette stabilisation plus longue."
"{value} keeps to the bound of {line.max}.": "{value} respecte la borne de {line.max}."
"{value} is at least {line.min}.": "{value} est au moins égal à {line.min}."
"{value} is between {line.min} and {line.max}.": "{value} est compris entre {line.min} et {line.max}."
"What is not recomputed": "Ce qui n’est pas recalculé"
"The rules do not recompute the road load and its setting, the gear shifts, any downscaling or capped speed, or the correction of CO2 for speed and distance. Confirm them from the test reports, and the choice of any driver-selectable mode.":
  "Les règles ne recalculent ni la résistance à l’avancement et son réglage, ni les changements de rapport, ni un éventuel réajustement ou plafonnement de la vitesse, ni la correction du CO2 en vitesse et en distance. Les confirmer d’après les rapports d’essai, ainsi que le choix de tout mode sélectionnable par le conducteur."
"The vehicle must have a fuel consumption meter": "Le véhicule doit avoir un dispositif de mesure de la consommation"
"The fuel consumption meter is asked for by Article 4a, not by the figure.":
  "Le dispositif de mesure de la consommation est exigé par l’article 4 bis, et non par la figure."
"Since 1 September 2023, Annex XXI refers to UN Regulation No 154, 02 series, which could not be read. The rules of 2019 are applied where a later draft of that regulation agrees with them, and their points are cited as former text.":
  "Depuis le 1er septembre 2023, l’annexe XXI renvoie au règlement ONU n° 154, série 02, qui n’a pas pu être lu. Les règles de 2019 sont appliquées là où un projet ultérieur de ce règlement concorde avec elles, et leurs points sont cités comme ancien texte."
"compression ignition on petrol": "allumage par compression à l’essence"
"Figure I.2.4, compression ignition on petrol": "Figure I.2.4, allumage par compression à l’essence"
"The figure has one row for type 1, on both fuels. Particulates are taken to bind a bi-fuel vehicle on petrol only, as in the row for the road test.":
  "La figure n’a qu’une ligne pour le type 1, avec les deux carburants. Les particules sont réputées ne s’imposer à un véhicule bicarburant qu’à l’essence, comme dans la ligne de l’essai sur route."
"The draft of UN Regulation No 154 has no threshold for an engine-only vehicle, so a correction is accepted at any balance.":
  "Le projet de règlement ONU n° 154 n’a pas de seuil pour un véhicule à moteur thermique seul ; une correction est donc acceptée quel que soit le bilan."
"Small discharge that was not corrected": "Faible décharge non corrigée"
"The discharge of {battery_balance} is below the threshold of 2019, and was not corrected. The law now probably corrects every discharge. Write battery_correction: requested, or confirm that none is due.":
  "La décharge de {battery_balance} est inférieure au seuil de 2019 et n’a pas été corrigée. Le droit actuel corrige probablement toute décharge. Écrire battery_correction: requested, ou confirmer qu’aucune correction n’est due."
"Road load coefficient f2 at 14 °C": "Coefficient f2 de résistance à l’avancement à 14 °C"
