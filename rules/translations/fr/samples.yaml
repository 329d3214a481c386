# Samples from production and from service.
"Date of the type approval": "Date de la réception par type"
"For a sample in service. It picks the decision chart.":
  "Pour un échantillon en service. Elle détermine le diagramme de décision."
"One entry per vehicle and test, in the order tested.":
  "Une entrée par véhicule et par essai, dans l’ordre des essais."
"For a commercial fuel, write its kind, such as petrol.":
  "Pour un carburant du commerce, écrire sa nature, par exemple petrol."
"Odometer reading": "Kilométrage au compteur"
"Age since first registration": "Âge depuis la première immatriculation"
"Reason to leave it out": "Motif d’exclusion"
"Only if the test or the vehicle does not meet the conditions. The authority must confirm it.":
  "Seulement si l’essai ou le véhicule ne remplit pas les conditions. L’autorité doit le confirmer."
"as measured, before Ki and any other factor": "telles que mesurées, avant Ki et tout autre facteur"
"Of a plug-in hybrid under the WLTP, the charge-sustaining value.":
  "Pour un hybride rechargeable selon la WLTP, la valeur en maintien de la charge."
"as declared": "telles que déclarées"
"The value of this very vehicle.": "La valeur propre à ce véhicule."
"Under the WLTP, the DC energy over the first cycle.":
  "Selon la WLTP, l’énergie en courant continu sur le premier cycle."
"The value of this very vehicle for conformity of production.":
  "La valeur propre à ce véhicule pour la conformité de la production."
"The vehicle meets the requirements": "Le véhicule satisfait aux prescriptions"
"{value} is above the limit of {limit}, so the statistical procedure decides. Move the results to a dossier with purpose: in_service, and give each vehicle under sample.":
  "{value} dépasse la limite de {limit} : la procédure statistique décide. Placer les résultats dans un dossier avec purpose: in_service, et donner chaque véhicule sous sample."
"the test was not valid": "l’essai n’était pas valide"
"its emission controls were damaged": "ses dispositifs antipollution étaient endommagés"
"it was not properly maintained": "il n’a pas été correctement entretenu"
"it was misused or tampered with": "il a été mal utilisé ou manipulé"
"it was not registered or used in the Union": "il n’a pas été immatriculé ou utilisé dans l’Union"
"One entry of the sample": "Une entrée de l’échantillon"
"The fuel that entries of the sample share": "Le carburant commun à des entrées de l’échantillon"
"The fuel of the vehicle that an entry was run on": "Le carburant du véhicule utilisé pour une entrée"
"The fuels on which this family can be tested": "Les carburants avec lesquels cette famille peut être essayée"
"When a vehicle is eligible": "Conditions d’admissibilité d’un véhicule"
"The distance covered is within the bounds": "La distance parcourue est dans les bornes"
"The age is within the bounds": "L’âge est dans les bornes"
"The vehicle is eligible, and its test valid": "Le véhicule est admissible et son essai valide"
"The same vehicle has an earlier valid test of this kind on this fuel":
  "Le même véhicule a déjà un essai valide de ce type avec ce carburant"
"The entry counts": "L’entrée compte"
"The entry counts, or may turn out to": "L’entrée compte, ou pourrait compter"
"The entries that count, in the order tested": "Les entrées qui comptent, dans l’ordre des essais"
"Vehicle of the sample": "Véhicule de l’échantillon"
"It is eligible, at {specimen.odometer} and {specimen.age}.":
  "Il est admissible, à {specimen.odometer} et {specimen.age}."
"It is eligible.": "Il est admissible."
"Vehicle that is left out": "Véhicule écarté"
"{specimen} is left out of the count, as the dossier says that {specimen.excluded}. Confirm the reason.":
  "{specimen} est écarté du décompte pour le motif donné par le dossier : {specimen.excluded}. Confirmer ce motif."
"The distance or the age is known to be out of bounds": "La distance ou l’âge est connu et hors des bornes"
"{specimen} is left out of the count, at {specimen.odometer} and {specimen.age}. A vehicle is eligible from {vehicle_window.least_distance} to {vehicle_window.most_distance}, and from {vehicle_window.least_age} to {vehicle_window.most_age}.":
  "{specimen} est écarté du décompte, à {specimen.odometer} et {specimen.age}. Un véhicule est admissible de {vehicle_window.least_distance} à {vehicle_window.most_distance}, et de {vehicle_window.least_age} à {vehicle_window.most_age}."
"{specimen} is left out of the count, at {specimen.odometer}. A vehicle may be run in for {vehicle_window.most_distance} at most.":
  "{specimen} est écarté du décompte, à {specimen.odometer}. Le rodage ne peut dépasser {vehicle_window.most_distance}."
"{specimen} has an earlier test of this kind. Only a vehicle's first valid test counts.":
  "{specimen} a déjà un essai de ce type. Seul le premier essai valide d’un véhicule compte."
"Fuel of a vehicle of the sample": "Carburant d’un véhicule de l’échantillon"
"{specimen.fuel} is not a fuel on which this vehicle is tested, so the entry was not judged. Check the fuel.":
  "{specimen.fuel} n’est pas un carburant d’essai de ce véhicule : l’entrée n’a pas été évaluée. Vérifier le carburant."
"The approved type": "Le type réceptionné"
"Category {vehicle.category} with a reference mass of {vehicle.reference_mass} is outside this regulation. Check the regulation.":
  "La catégorie {vehicle.category} avec une masse de référence de {vehicle.reference_mass} ne relève pas de ce règlement. Vérifier le règlement."
"On {date}, {stage} is not a stage of this regulation for this vehicle. Check the stage and the regulation.":
  "Le {date}, {stage} n’est pas une norme de ce règlement pour ce véhicule. Vérifier la norme et le règlement."
"The type is one that this regulation covers. Whether it is still open to new approvals does not matter here.":
  "Le type relève de ce règlement. Qu’il soit encore ouvert aux nouvelles réceptions est ici sans effet."
"Date of the approval against the sample": "Date de la réception au regard de l’échantillon"
"The type was approved on {approved}, which is after this check on {date}.":
  "Le type a été réceptionné le {approved}, soit après ce contrôle du {date}."
"A vehicle of the sample is older than the approval of {approved}. Check the date, and the ages.":
  "Un véhicule de l’échantillon est plus ancien que la réception du {approved}. Vérifier la date et les âges."
"Run-in": "Rodage"
"For production, and only if the manufacturer asks for it.":
  "Pour la production, et seulement à la demande du constructeur."
"The fixed coefficient for CO2 is used": "Le coefficient fixe pour le CO2 est utilisé"
"First vehicle before its run-in": "Premier véhicule avant son rodage"
"Its results after the run-in are the first type 1 entry of the sample.":
  "Ses résultats après le rodage sont la première entrée de type 1 de l’échantillon."
"Coefficients that were established earlier": "Coefficients établis antérieurement"
"Distance up to which a vehicle is not run in": "Distance jusqu’à laquelle un véhicule n’est pas rodé"
"The vehicle that was run in": "Le véhicule qui a été rodé"
"The first vehicle was measured before its run-in; if for one pollutant, then for all":
  "Le premier véhicule a été mesuré avant son rodage ; si c’est pour un polluant, alors pour tous"
"Evolution coefficient of the first vehicle": "Coefficient d’évolution du premier véhicule"
"The first vehicle must be measured when new, and again after its run-in. Its odometer readings do not show that.":
  "Le premier véhicule doit être mesuré neuf, puis après son rodage. Ses kilométrages ne le montrent pas."
"Evolution coefficient EvC": "Coefficient d’évolution EvC"
"The result of a run-in vehicle": "Le résultat d’un véhicule rodé"
"An evolution coefficient lowers only the result of a vehicle that is not run in.":
  "Un coefficient d’évolution n’abaisse que le résultat d’un véhicule non rodé."
"The evolution coefficients are taken as given. Confirm that they were established for this family.":
  "Les coefficients d’évolution sont pris tels quels. Confirmer qu’ils ont été établis pour cette famille."
"The reference fuel whose limits apply": "Le carburant de référence dont les limites s’appliquent"
"The fuel of the entries": "Le carburant des entrées"
"The entries of the procedure": "Les entrées de la procédure"
"The pollutants that are, or may turn out to be, judged on this fuel":
  "Les polluants qui sont, ou pourraient être, évalués avec ce carburant"
"What production is checked for beside the pollutants": "Ce qui est contrôlé en production outre les polluants"
"What a sample is judged on": "Ce sur quoi un échantillon est évalué"
"The quantity is CO2 or electric energy": "La grandeur est le CO2 ou l’énergie électrique"
"Limit L": "Limite L"
"The limit for this vehicle": "La limite pour ce véhicule"
"Where the entry's results stand": "Où se trouvent les résultats de l’entrée"
"A set of type 1 results": "Un ensemble de résultats du type 1"
"The result as measured; of THC+NOx and the sum of its parts, the higher":
  "Le résultat mesuré ; de THC+NOx et de la somme de ses parties, le plus élevé"
"Result as measured": "Résultat mesuré"
"Ki applies to the result": "Ki s’applique au résultat"
"THC or NOx has a Ki": "Les THC ou les NOx ont un Ki"
"CO2 after all corrections": "CO2 après toutes les corrections"
"Value x": "Valeur x"
"In service no deterioration factor applies. Ki does, as part of the test procedure.":
  "En service, aucun facteur de détérioration ne s’applique. Ki s’applique, car il fait partie de la procédure d’essai."
"A production result takes Ki, then the evolution coefficient, then deterioration. CO2 and electric energy are divided by the vehicle's declared value, so their limit is 1.":
  "Un résultat de production reçoit Ki, puis le coefficient d’évolution, puis la détérioration. Le CO2 et l’énergie électrique sont divisés par la valeur déclarée du véhicule : leur limite est donc 1."
"The value, once the entry is known to count": "La valeur, une fois établi que l’entrée compte"
"Above the limit of {type1_limit}: {high}. As the vehicle is described, this pollutant was not judged.":
  "Au-dessus de la limite de {type1_limit} : {high}. Tel que le véhicule est décrit, ce polluant n’a pas été évalué."
"passed": "accepté"
"failed": "refusé"
"failed by outliers": "refusé pour valeurs aberrantes"
"undecided": "sans décision"
"left to the authority": "laissé à l’autorité"
"pass number": "seuil d’acceptation"
"fail number": "seuil de refus"
"Number of vehicles n": "Nombre de véhicules n"
"The sizes that a sample can reach": "Les tailles qu’un échantillon peut atteindre"
"The plan": "Le plan"
"Decision chart": "Diagramme de décision"
"The tests that the sample has or, if none yet, type 1": "Les essais de l’échantillon ou, à défaut, le type 1"
"The rules hold, or may turn out to hold, a plan for this test":
  "Les règles contiennent, ou pourraient contenir, un plan pour cet essai"
"The tests that are judged": "Les essais évalués"
"The fuels that each have a procedure of their own": "Les carburants qui ont chacun leur procédure"
"The first of those fuels": "Le premier de ces carburants"
"The first n entries": "Les n premières entrées"
"The first n values": "Les n premières valeurs"
"The sizes that the sample has reached": "Les tailles que l’échantillon a atteintes"
"The plan decides at this size, or might if nothing were absent":
  "Le plan décide à cette taille, ou le pourrait si rien ne manquait"
"The first decision stands. Vehicles that are listed after it do not enter that pollutant's procedure.":
  "La première décision est acquise. Les véhicules suivants n’entrent pas dans la procédure de ce polluant."
"The decision is a failure through outliers": "La décision est un refus pour valeurs aberrantes"
"Decision on the sample": "Décision sur l’échantillon"
"The sample fails at n = {deciding_size}, through its outliers: {outliers(sample_size=deciding_size)}. No further vehicle is needed.":
  "L’échantillon est refusé à n = {deciding_size}, pour ses valeurs aberrantes : {outliers(sample_size=deciding_size)}. Aucun autre véhicule n’est nécessaire."
"The sample fails at n = {deciding_size}: its results are all the same, and above the limit. No further vehicle is needed.":
  "L’échantillon est refusé à n = {deciding_size} : ses résultats sont tous identiques et dépassent la limite. Aucun autre véhicule n’est nécessaire."
"The sample fails at n = {deciding_size}: the {name} is {value}, and the fail number is {to_fail}. No further vehicle is needed.":
  "L’échantillon est refusé à n = {deciding_size} : {name} = {value}, pour un seuil de refus de {to_fail}. Aucun autre véhicule n’est nécessaire."
"Another vehicle is needed. The plan takes at least {plan_terms.least}, and the count is {deciding_size}.":
  "Il faut un autre véhicule. Le plan en demande au moins {plan_terms.least}, et le décompte est de {deciding_size}."
"Another vehicle is needed. At n = {deciding_size}, the {name} is {value}; the pass number is {to_pass} and the fail number {to_fail}.":
  "Il faut un autre véhicule. À n = {deciding_size}, {name} = {value} ; seuil d’acceptation : {to_pass} ; seuil de refus : {to_fail}."
"At n = {deciding_size} the plan ends without a decision: the {name} is {value}; the pass number is {to_pass} and the fail number {to_fail}. The authority decides.":
  "À n = {deciding_size}, le plan s’achève sans décision : {name} = {value} ; seuil d’acceptation : {to_pass} ; seuil de refus : {to_fail}. L’autorité décide."
"The count passes at n = {deciding_size}, but there are outlying emitters: {outliers(sample_size=deciding_size)}. If two have the same cause, the sample fails. Confirm that none do.":
  "Le décompte est accepté à n = {deciding_size}, mais il y a des émetteurs excentrés : {outliers(sample_size=deciding_size)}. Si deux ont la même cause, l’échantillon est refusé. Confirmer que ce n’est pas le cas."
"The sample passes at n = {deciding_size}: its results are all the same, and below the limit. No further vehicle is needed.":
  "L’échantillon est accepté à n = {deciding_size} : ses résultats sont tous identiques et inférieurs à la limite. Aucun autre véhicule n’est nécessaire."
"The sample passes at n = {deciding_size}: the {name} is {value}, and the pass number is {to_pass}. Later vehicles do not change that: {later}.":
  "L’échantillon est accepté à n = {deciding_size} : {name} = {value}, pour un seuil d’acceptation de {to_pass}. Les véhicules suivants n’y changent rien : {later}."
"The sample passes at n = {deciding_size}: the {name} is {value}, and the pass number is {to_pass}. No further vehicle is needed.":
  "L’échantillon est accepté à n = {deciding_size} : {name} = {value}, pour un seuil d’acceptation de {to_pass}. Aucun autre véhicule n’est nécessaire."
"Each fuel of a vehicle has a procedure of its own, so that results on one do not hide those on the other.":
  "Chaque carburant d’un véhicule a sa procédure, pour que les résultats avec l’un ne masquent pas ceux avec l’autre."
"Test that was not judged": "Essai non évalué"
"These rules hold no sampling plan for this test of this vehicle on {date}, so no result was judged.":
  "Ces règles ne contiennent aucun plan d’échantillonnage pour cet essai de ce véhicule le {date} : aucun résultat n’a été évalué."
"A market gas was used. Confirm from its analysis that it lies between the reference fuels.":
  "Un gaz du commerce a été utilisé. Confirmer d’après son analyse qu’il se situe entre les carburants de référence."
"What a sample does not show": "Ce qu’un échantillon ne montre pas"
"This report judges one sample, in the order listed. The authority's audit covers how its vehicles were chosen, examined and tested, how many samples the family needs, and how often.":
  "Ce rapport évalue un échantillon, dans l’ordre donné. L’audit de l’autorité porte sur le choix, l’examen et l’essai de ses véhicules, ainsi que sur le nombre et la fréquence des échantillons de la famille."
"next vehicle": "véhicule suivant"
"not entered": "non compté"
"The entry that makes the sample this large": "L’entrée qui porte l’échantillon à cette taille"
"The plan has begun and has not ended": "Le plan a commencé et n’est pas achevé"
"Some vehicle has this result": "Un véhicule au moins a ce résultat"
"Vehicles n": "Véhicules n"
"Another vehicle is needed": "Il faut un autre véhicule"
"Results in turn": "Résultats successifs"
"Pass number": "Seuil d’acceptation"
"Fail number": "Seuil de refus"
"The plan counts the results above the limit": "Le plan compte les résultats au-dessus de la limite"
"Failed results f": "Résultats non conformes f"
"Path of the sample": "Parcours de l’échantillon"
"Vehicles": "Véhicules"
"A count of failed results": "Un nombre de résultats non conformes"
"The counts that n vehicles can give": "Les nombres que n véhicules peuvent donner"
"The plan judges the mean of the results": "Le plan évalue la moyenne des résultats"
"What a statistic is divided by in the chart": "Le diviseur d’une statistique dans le diagramme"
"The name of a vehicle of the sample": "Le nom d’un véhicule de l’échantillon"
"The vehicles that count, and those that are needed next": "Les véhicules qui comptent, et ceux qu’il faut ensuite"
"count f": "nombre f"
"UN Regulation No 83, Appendix 4": "règlement ONU nº 83, appendice 4"
"What the chart gives": "Ce que donne le diagramme"
"The vehicle is an outlying emitter": "Le véhicule est un émetteur excentré"
"The outliers": "Les valeurs aberrantes"
"Outlying emitters": "Émetteurs excentrés"
"There are outlying emitters: {outliers(sample_size=deciding_size)}. If two have the same cause, the sample fails. Confirm that none do.":
  "Il y a des émetteurs excentrés : {outliers(sample_size=deciding_size)}. Si deux ont la même cause, l’échantillon est refusé. Confirmer que ce n’est pas le cas."
"A person must judge the outliers": "Une personne doit juger les valeurs aberrantes"
"The stage is one of this regulation": "La norme relève de ce règlement"
"Appendix 1, with the manufacturer's standard deviation": "appendice 1, avec l’écart type du constructeur"
"Appendix 2, without an accepted standard deviation": "appendice 2, sans écart type accepté"
"statistic T": "statistique T"
"ratio D/V": "rapport D/V"
"Standard deviation of production": "Écart type de production"
"Of the natural logarithms of the results. Only if the authority accepts it.":
  "Des logarithmes naturels des résultats. Seulement si l’autorité l’accepte."
"Longest run-in": "Rodage maximal"
"Fixed evolution coefficient for CO2": "Coefficient d’évolution fixe pour le CO2"
"d = ln x − ln L": "d = ln x − ln L"
"A result of zero has no logarithm, so the plan cannot use it. Give the result as measured, before it is rounded.":
  "Un résultat nul n’a pas de logarithme : le plan ne peut pas l’utiliser. Donner le résultat mesuré, avant arrondi."
"T, the sum of (ln L − ln x) / s": "T, somme des (ln L − ln x) / s"
"What Appendix 1 gives": "Ce que donne l’appendice 1"
"D, the mean of d": "D, moyenne des d"
"V, the root of the mean of (d − D)²": "V, racine de la moyenne des (d − D)²"
"The results are all the same, and above zero": "Les résultats sont tous identiques et supérieurs à zéro"
"If all results are the same, V is zero. They then pass below the limit and fail above it.":
  "Si tous les résultats sont identiques, V est nul. Ils sont alors acceptés sous la limite et refusés au-dessus."
"What Appendix 2 gives": "Ce que donne l’appendice 2"
"The manufacturer's standard deviation was used. Confirm that the authority accepts it; if not, remove it.":
  "L’écart type du constructeur a été utilisé. Confirmer que l’autorité l’accepte ; sinon, le retirer."
"In service the particle number is measured only on Euro 6 vehicles.":
  "En service, le nombre de particules n’est mesuré que sur les véhicules Euro 6."
"First day on which a type could be approved at the stage":
  "Premier jour où un type pouvait être réceptionné selon cette norme"
"Date of the approval against the stage": "Date de la réception au regard de la norme"
"No type was approved as {stage} under this regulation before {earliest_approval}, but the dossier gives {approved}. The date picks the chart.":
  "Aucun type n’a été réceptionné {stage} selon ce règlement avant le {earliest_approval}, mais le dossier indique le {approved}. Cette date détermine le diagramme."
"the mean against the variance": "la moyenne au regard de la variance"
"one vehicle and, if it fails, four more": "un véhicule et, s’il échoue, quatre autres"
"mean X": "moyenne X"
"Mean X as a share of the limit": "Moyenne X rapportée à la limite"
"For production. It does not count in service.": "Pour la production. Il ne compte pas en service."
"Factor A": "Facteur A"
"Mean X": "Moyenne X"
"Variance VAR": "Variance VAR"
"The formula of the variance is an image that could not be read. Its divisor N − 1 is recalled.":
  "La formule de la variance est une image qui n’a pas pu être lue. Son diviseur N − 1 est cité de mémoire."
"Pass number, A × L − VAR / L": "Seuil d’acceptation, A × L − VAR / L"
"Fail number, A × L − (N − 3) / 13 × VAR / L": "Seuil de refus, A × L − (N − 3) / 13 × VAR / L"
"A mean that equals the fail number fails": "Une moyenne égale au seuil de refus est refusée"
"Until 2019 another vehicle is taken only below the fail number, so a mean that equals it is read as failing.":
  "Jusqu’en 2019, un autre véhicule n’est prélevé que sous le seuil de refus ; une moyenne égale à ce seuil est donc lue comme un refus."
"What the test of the mean gives": "Ce que donne le test de la moyenne"
"In service the result of the type 4 test has no permeability factor.":
  "En service, le résultat de l’essai du type 4 ne comprend pas de facteur de perméabilité."
"The CO2 of a production vehicle takes Ki and the family correction factor for 14 °C, as its declared value does.":
  "Le CO2 d’un véhicule de production reçoit Ki et le facteur de correction de la famille pour 14 °C, comme sa valeur déclarée."
"intermediate": "intermédiaire"
"extreme": "extrême"
"the chart for types approved from 1 January 2020": "le diagramme des types réceptionnés à partir du 1er janvier 2020"
"the chart for types approved until 31 December 2019": "le diagramme des types réceptionnés jusqu’au 31 décembre 2019"
"the simplified method with three vehicles": "la méthode simplifiée à trois véhicules"
"Completed or special purpose vehicle": "Véhicule complété ou à usage spécial"
"Write yes if a later stage of building changed it. It is then never an outlier.":
  "Écrire yes si une étape ultérieure de construction l’a modifié. Il ne donne alors jamais de valeur aberrante."
"First day of Part B": "Premier jour de la partie B"
"Part B applies": "La partie B s’applique"
"The sample of an earlier type is under Part B if any of its vehicles was registered from the day that Article 15(8) sets.":
  "L’échantillon d’un type antérieur relève de la partie B si l’un de ses véhicules a été immatriculé à partir du jour fixé par l’article 15, paragraphe 8."
"The chart": "Le diagramme"
"Multiple of the limit from which a result is an outlier":
  "Multiple de la limite à partir duquel un résultat est aberrant"
"A kind of outlier": "Une catégorie de valeur aberrante"
"The vehicle was completed at a later stage": "Le véhicule a été complété à une étape ultérieure"
"The result is such an outlier": "Le résultat est une telle valeur aberrante"
"Outliers": "Valeurs aberrantes"
"What the outliers and the chart give": "Ce que donnent les valeurs aberrantes et le diagramme"
"What the simplified method gives": "Ce que donne la méthode simplifiée"
"Completed vehicles above the limit": "Véhicules complétés au-dessus de la limite"
"Counted as failed results, but not as outliers: {flagged}. Confirm that each is a completed or special purpose vehicle, and examine it against the allowed parameter values.":
  "Comptés comme résultats non conformes, mais non comme valeurs aberrantes : {flagged}. Confirmer que chacun est un véhicule complété ou à usage spécial, et l’examiner au regard des valeurs de paramètres autorisées."
"Outliers fail the sample": "Les valeurs aberrantes font refuser l’échantillon"
"Outliers fail a sample at any size, and prevail over a pass from the chart at the same size.":
  "Les valeurs aberrantes font refuser un échantillon de toute taille, et priment sur une acceptation du diagramme à la même taille."
"The higher of the urban part and the whole trip": "Le plus élevé de la partie urbaine et du parcours total"
"A trip fails if its urban or its total result does, and the worse decides whether it is an outlier. The limit is the one that bound the type on the road.":
  "Un parcours échoue si son résultat urbain ou total échoue, et le plus mauvais décide s’il est aberrant. La limite est celle qui s’imposait au type sur route."
"Above the {declared_allowance} that the declared maximum allows: {high}. Decide whether the manufacturer must take corrective action.":
  "Au-dessus des {declared_allowance} que permet le maximum déclaré : {high}. Décider si le constructeur doit prendre des mesures correctives."
"No result is above the {declared_allowance} that the declared maximum allows.":
  "Aucun résultat ne dépasse les {declared_allowance} que permet le maximum déclaré."
"UN Regulation No 154, Appendix 2, for CO2 and electric energy":
  "règlement ONU nº 154, appendice 2, pour le CO2 et l’énergie électrique"
"First charge-depleting cycle": "Premier cycle en épuisement de la charge"
"Of a plug-in hybrid whose engine runs in that cycle.":
  "D’un hybride rechargeable dont le moteur tourne pendant ce cycle."
"Factors of the test for CO2 and electric energy": "Facteurs du test pour le CO2 et l’énergie électrique"
"Standard deviation s": "Écart type s"
"Pass number, A − (tP1 + tP2) × s": "Seuil d’acceptation, A − (tP1 + tP2) × s"
"Fail number, A + (tF1 − tF2) × s": "Seuil de refus, A + (tF1 − tF2) × s"
"What the test for CO2 and electric energy gives": "Ce que donne le test pour le CO2 et l’énergie électrique"
"The sample has charge-depleting results": "L’échantillon a des résultats en épuisement de la charge"
"No pollutants are given for the first charge-depleting cycle. Confirm that the engine did not run in it, or give them under depleting.":
  "Aucun polluant n’est donné pour le premier cycle en épuisement de la charge. Confirmer que le moteur n’y a pas tourné, ou les donner sous depleting."
"Another entry of the sample": "Une autre entrée de l'échantillon"
"The references that differ from another only in spelling": "Les références qui ne diffèrent d'une autre que par la graphie"
"References of the vehicles": "Références des véhicules"
"These were counted as different vehicles: {references_alike}. Spell one vehicle's reference in one way, as it counts only once.":
  "Ces véhicules ont été comptés comme distincts : {references_alike}. Écrivez d'une seule façon la référence d'un véhicule, car il ne compte qu'une fois."
"The entries that count, or may turn out to": "Les entrées qui comptent, ou pourraient compter"
"The entries that the dossier leaves out": "Les entrées que le dossier écarte"
"The entries whose distance or age is out of bounds": "Les entrées dont la distance ou l'âge est hors des bornes"
"The entries that repeat a valid test": "Les entrées qui répètent un essai valide"
"Age of a vehicle from production": "Âge d'un véhicule de production"
"{specimen} has been registered for {specimen.age}. A vehicle in service takes another plan than one from production. Check the purpose.":
  "{specimen} est immatriculé depuis {specimen.age}. Un véhicule en service relève d'un autre plan qu'un véhicule de production. Vérifiez l'objet du contrôle."
"A pollutant of the first vehicle was measured before its run-in":
  "Un polluant du premier véhicule a été mesuré avant son rodage"
"A vehicle of the sample ran on a market gas": "Un véhicule de l'échantillon a fonctionné avec un gaz du commerce"
"The fuels on which vehicles are needed": "Les carburants pour lesquels il faut des véhicules"
"The mean is beyond the fail number": "La moyenne dépasse le seuil de refus"
"Test of the sample against the vehicle": "Essai de l'échantillon au regard du véhicule"
"This test does not apply to the vehicle as it is described, so its results show no conformity. Check the test and the vehicle.":
  "Cet essai ne s'applique pas au véhicule tel qu'il est décrit ; ses résultats ne montrent donc aucune conformité. Vérifiez l'essai et le véhicule."
"What follows if the sample neither passes nor fails": "Ce qui suit si l'échantillon n'est ni accepté ni refusé"
"What results that are all the same give": "Ce que donnent des résultats tous identiques"
"What the ratio D/V gives": "Ce que donne le rapport D/V"
