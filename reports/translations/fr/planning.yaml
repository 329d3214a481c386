# Test plans and dossiers to fill in.
"optional": "facultatif"
"given": "renseigné"
"not for every vehicle": "ne concerne pas tous les véhicules"
"wanted if {key} is {words}": "demandé si {key} vaut {words}"
"depends on {keys}": "dépend de : {keys}"
"This is empty, so it is missing. Once converted it would count as not applying. Fill it in, or delete it.":
  "Cette valeur est vide, donc manquante. Après conversion, elle serait tenue pour sans objet. Indiquez-la ou supprimez-la."
"This is not a dossier, which is a group of keys with values.":
  "Ceci n’est pas un dossier : un dossier est un groupe de clés accompagnées de leurs valeurs."
"Unknown key '{key}'.{hint}": "Clé inconnue : « {key} ».{hint}"
"The name of a file beside this workbook, or of the first of the sheets that hold it.":
  "Le nom d’un fichier placé à côté de ce classeur, ou celui de la première des feuilles qui le contiennent."
"Position in the list": "Rang dans la liste"
"Keeps the order among the blocks of this sheet. A new entry needs none.":
  "Fixe l’ordre des blocs de cette feuille. Inutile pour une nouvelle entrée."
"There is no input '{name}'.{hint}": "La donnée « {name} » n’existe pas.{hint}"
"This cannot be set here. Fill it in in the file.":
  "Cette donnée ne peut pas être fixée ici. Renseignez-la dans le fichier."
"Found '{found}', but it is {value} already.": "Valeur lue : « {found} », alors que la donnée vaut déjà {value}."
"Give either '{word}' or values, not both.": "Indiquez soit « {word} », soit des valeurs, mais pas les deux."
"No regulation was given, so it is made for {name}.":
  "Aucun règlement n’étant indiqué, le dossier est établi pour {name}."
"No date was given, so it follows the law of {day}. Fill in the date first.":
  "Aucune date n’étant indiquée, le dossier suit le droit en vigueur le {day}. Renseignez d’abord la date."
"{path} is set to {word}, the only answer that fits the rest.":
  "{path} reçoit la valeur {word}, seule compatible avec le reste."
"The rules list no test for this vehicle on this date. 'compliance check' says why.":
  "Les règles ne prévoient aucun essai pour ce véhicule à cette date. « compliance check » en donne la raison."
"Which tests apply depends on more than was given. Say more of the vehicle to get a closer fit.":
  "Les essais applicables dépendent de données qui n’ont pas été fournies. Décrivez davantage le véhicule pour affiner le résultat."
"Found a list or a group where one value belongs.":
  "Une liste ou un groupe figure là où une seule valeur est attendue."
"Expected a group of keys, such as: {keys}.": "Un groupe de clés est attendu, par exemple : {keys}."
"Any of, with commas between them: {words}.": "Une ou plusieurs de ces valeurs, séparées par des virgules : {words}."
"Pick the row's unit, or type one after each number: {units}.":
  "Choisissez l’unité de la ligne, ou saisissez-en une après chaque nombre : {units}."
"A blank means {default}.": "Valeur par défaut : {default}."
"There is no format '{found}'. Allowed: {allowed}.": "Le format « {found} » n’existe pas. Valeurs admises : {allowed}."
"Write each value after its colon and a space, with the unit shown in brackets or another of the same kind. A blank is reported as missing and is never taken for zero, so you can run 'compliance check' at any time. For a further run, copy its entry.":
  "Écrivez chaque valeur après son deux-points et une espace, avec l’unité indiquée entre crochets ou une autre de même nature. Une valeur vide est signalée comme manquante et ne vaut jamais zéro : vous pouvez donc lancer « compliance check » à tout moment. Pour un essai supplémentaire, copiez son entrée."
"Values {stage}.": "Valeurs : {stage}."
"Year-month-day.": "Année-mois-jour."
"The name of a CSV file with these headings: {headings}.": "Le nom d’un fichier CSV portant ces en-têtes : {headings}."
"To use a line below, delete its first #.": "Pour utiliser une des lignes ci-dessous, effacez son premier #."
"Any of: {words}.": "Une ou plusieurs de ces valeurs : {words}."
"One of: {words}.": "Une de ces valeurs : {words}."
"Entry": "Entrée"
"Fuel": "Carburant"
"In the dossier": "Au dossier"
"Measured": "Mesure"
"Highest in one run": "Maximum en un essai"
"Citation": "Référence"
"Entries needed: {needed}. In the dossier: {present}.": "Entrées nécessaires : {needed}. Au dossier : {present}."
"not yet": "pas encore"
"Test plan for {name}": "Plan d’essais pour {name}"
"'{heading}' is the highest value, as measured, that passes without a further run. It is cut downward.":
  "« {heading} » désigne la plus haute valeur mesurée qui soit conforme sans essai supplémentaire. Elle est arrondie par défaut."
"The dossier does not say enough yet to list any test.":
  "Le dossier n’en dit pas encore assez pour dresser la liste des essais."
"yes, {count}": "oui, {count}"
"The plan is not complete. To tell more, it needs:": "Le plan est incomplet. Pour le compléter, il faut :"
"An entry that is in the dossier has not been judged here: 'compliance check' does that.":
  "Les entrées qui figurent au dossier ne sont pas évaluées ici : c’est le rôle de « compliance check »."
"One row for each entry. A blank is never taken for zero. A bare number takes the unit above it.": "Une ligne par entrée. Une case vide ne vaut jamais zéro. Un nombre seul prend l’unité indiquée au-dessus."
