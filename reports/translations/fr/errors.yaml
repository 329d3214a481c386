# Errors in a dossier or a register.
"The program failed ({reason}). This says nothing about the dossier.":
  "Le programme a rencontré une erreur ({reason}). On ne peut rien en conclure sur le dossier."
"Found format {found}. This release reads format {own}.":
  "Le dossier est au format {found}. Cette version lit le format {own}."
"nothing": "rien"
"There are more errors. Mend these first.": "Il y a d’autres erreurs. Corrigez d’abord celles-ci."
"There is no such folder.": "Ce répertoire n’existe pas."
"It lies outside the folder given with --confine.": "Il se trouve hors du répertoire indiqué par --confine."
"The dossier names files outside its own folder: {names}":
  "Le dossier renvoie à des fichiers situés hors de son répertoire : {names}"
"It is not what belongs here, or is damaged: expected a group of keys such as '{key}'.":
  "Il n’a pas le contenu attendu ici, ou il est endommagé : il faut un groupe de clés telles que « {key} »."
"The file '{name}' cannot be used. {why}": "Le fichier « {name} » est inutilisable. {why}"
"It is not among the files given.": "Il ne figure pas parmi les fichiers fournis."
"Found {found}. A dossier is a group of keys with values.":
  "Contenu lu : {found}. Un dossier est un groupe de clés accompagnées de leurs valeurs."
"A dossier may name {limit} files, 10 deep.": "Un dossier peut renvoyer à {limit} fichiers, sur 10 niveaux au plus."
"The files name each other in a cycle: {names}.": "Les fichiers renvoient les uns aux autres en boucle : {names}."
"Found '{found}'.{hint} Allowed: {allowed}.": "Valeur lue : « {found} ».{hint} Valeurs admises : {allowed}."
"It is reported as not detected, without a detection limit.":
  "Le résultat indique « non détecté », sans limite de détection."
"The detection limit is too high to tell.": "La limite de détection est trop élevée pour conclure."
"Only a lower bound is given, which is not enough to tell.":
  "Seule une borne inférieure est indiquée, ce qui ne suffit pas pour conclure."
"Found '{found}'. It needs one of these units: {allowed}.":
  "Valeur lue : « {found} ». Il faut l’une de ces unités : {allowed}."
"Found '{found}'. Write a whole number.": "Valeur lue : « {found} ». Écrivez un nombre entier."
"Found '{found}'. It cannot be below {bound}.": "Valeur lue : « {found} ». Elle ne peut pas être inférieure à {bound}."
"Found '{found}'. It must be above {bound}.": "Valeur lue : « {found} ». Elle doit être supérieure à {bound}."
"Found '{found}'. It cannot be above {bound}.": "Valeur lue : « {found} ». Elle ne peut pas être supérieure à {bound}."
"The text is longer than the {limit} characters allowed.": "Le texte dépasse les {limit} caractères admis."
"Found '{found}'. Write a number without a unit.": "Valeur lue : « {found} ». Écrivez un nombre sans unité."
"Unknown key '{key}'.{hint} Allowed: {allowed}.": "Clé inconnue : « {key} ».{hint} Clés admises : {allowed}."
"This file uses decimal commas. {ambiguity}": "Ce fichier emploie la virgule décimale. {ambiguity}"
"The key '{key}' ({label}) is needed.": "La clé « {key} » ({label}) est obligatoire."
"There is an entry for {name} already. Keep one.": "Il existe déjà une entrée pour {name}. N’en gardez qu’une."
" Did you mean '{match}'?": " Vouliez-vous dire « {match} » ?"
"The workbook is damaged. Open it in a spreadsheet program and save it again as .xlsx.":
  "Le classeur est endommagé. Ouvrez-le dans un tableur et enregistrez-le de nouveau au format .xlsx."
"This is an old .xls workbook, or one with a password. Save it as .xlsx, without one.":
  "Ce classeur est à l’ancien format .xls, ou protégé par un mot de passe. Enregistrez-le au format .xlsx, sans mot de passe."
"This is not an .xlsx workbook. Open it in a spreadsheet program and save it as one.":
  "Ce fichier n’est pas un classeur .xlsx. Ouvrez-le dans un tableur et enregistrez-le à ce format."
"The workbook is compressed over {ratio}-fold, which real data never is.":
  "Le classeur est comprimé plus de {ratio} fois, ce qui n’arrive jamais avec des données réelles."
"Unpacked, the workbook is larger than the {size} MB allowed.":
  "Une fois décomprimé, le classeur dépasse les {size} Mo admis."
"The workbook is protected by a password. Save a copy without one.":
  "Le classeur est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe."
"The workbook holds too many cells. Delete the unused rows and columns.":
  "Le classeur contient trop de cellules. Supprimez les lignes et les colonnes inutilisées."
"The formula has no stored value. Recalculate the workbook and save it.":
  "La formule n’a pas de valeur enregistrée. Recalculez le classeur, puis enregistrez-le."
"The cell is merged with one to its left. Unmerge them, and fill each by itself.":
  "La cellule est fusionnée avec une cellule à sa gauche. Annulez la fusion et remplissez chacune séparément."
"A merged cell hides another value here. Unmerge the cells.":
  "Une cellule fusionnée masque ici une autre valeur. Annulez la fusion."
"A conditional format may change what this cell shows. Remove that format.":
  "Une mise en forme conditionnelle peut modifier ce qu’affiche cette cellule. Supprimez-la."
"The cell is struck through. Clear it, or remove the line.": "La cellule est barrée. Videz-la, ou retirez le trait."
"The number is raised or lowered. Type it on the line.":
  "Le nombre est en exposant ou en indice. Saisissez-le sur la ligne."
"The formula's value may be out of date. Recalculate the workbook and save it.":
  "La valeur de la formule n’est peut-être plus à jour. Recalculez le classeur et enregistrez-le."
"The cell is in a hidden row, column or sheet. Show it, or clear it.":
  "La cellule se trouve dans une ligne, une colonne ou une feuille masquée. Affichez-la, ou videz-la."
"This column of notes looks like a column of results. Change its heading, or clear it.":
  "Cette colonne de notes ressemble à une colonne de résultats. Changez son en-tête, ou videz-la."
"The cell shows the error {error}.": "La cellule affiche l’erreur {error}."
"The cell holds '{found}', which its format cannot show.":
  "La cellule contient « {found} », que son format ne permet pas d’afficher."
"The workbook holds more than the {limit} cells allowed.": "Le classeur dépasse les {limit} cellules admises."
"This is not a text file in UTF-8, UTF-16 or Windows-1252.":
  "Ce n’est pas un fichier texte en UTF-8, en UTF-16 ou en Windows-1252."
"A line is longer than the {limit} characters allowed.": "Une ligne dépasse les {limit} caractères admis."
"The file is larger than the {size} MB allowed.": "Le fichier dépasse les {size} Mo admis."
"This workbook is not a dossier: no sheet has rows under a column headed '{key}'. 'compliance new' writes one to fill in.":
  "Ce classeur n’est pas un dossier : aucune feuille n’a de lignes sous une colonne intitulée « {key} ». « compliance new » en crée un, prêt à remplir."
"This cell and {place} cannot both be filled. Clear one.":
  "Cette cellule et {place} ne peuvent pas être remplies toutes les deux. Videz l’une d’elles."
"These entries begin on the sheet '{sheet}'. Keep them there.":
  "Ces entrées commencent sur la feuille « {sheet} ». Regroupez-les sur cette feuille."
"The sheet '{name}' is in use already.": "La feuille « {name} » est déjà utilisée."
"No row of the main dossier leads to this sheet.": "Aucune ligne du dossier principal ne renvoie à cette feuille."
"This row takes one value, and has one at {place} already.":
  "Cette ligne n’admet qu’une valeur, et elle en a déjà une en {place}."
"Found '{found}'. Positions are whole numbers that rise to the right.":
  "Valeur lue : « {found} ». Les rangs sont des nombres entiers, croissants de gauche à droite."
"This sheet holds data but no column headed '{key}', so it cannot be read. If it is a sheet of your own, begin its name with '{notes}'.":
  "Cette feuille contient des données, mais aucune colonne intitulée « {key} » : elle ne peut pas être lue. Si elle vous est propre, faites commencer son nom par « {notes} »."
"Found '{found}' in a column that only explains.": "« {found} » figure dans une colonne purement explicative."
"Found '{found}' in a row without a usable key. Give the row its key, or clear the cell.":
  "« {found} » figure dans une ligne sans clé utilisable. Donnez sa clé à la ligne, ou videz la cellule."
"Two columns are headed '{name}'.": "Deux colonnes sont intitulées « {name} »."
"This is not valid YAML ({reason}) near '{found}'.{hint}":
  "Le YAML n’est pas valide ({reason}) près de « {found} ».{hint}"
"line {line}": "ligne {line}"
"The key '{key}' is given twice (also at {place}).": "La clé « {key} » figure deux fois (voir aussi {place})."
" Indent with spaces, not tabs.": " Indentez avec des espaces, et non des tabulations."
"There are more than {limit} values, counting aliases and named files.":
  "Il y a plus de {limit} valeurs, alias et fichiers cités compris."
"There are more than {size} MB, counting aliases and named files.":
  "Il y a plus de {size} Mo, alias et fichiers cités compris."
" Inside braces ' #' starts a comment: put the value in quotes.":
  " Entre accolades, une espace suivie de # ouvre un commentaire : mettez la valeur entre guillemets droits."
" The line holds a non-breaking space; retype its spaces.":
  " La ligne contient une espace insécable ; saisissez de nouveau ses espaces."
"A second document starts here. Keep one to a file.": "Un second document commence ici. N’en mettez qu’un par fichier."
"The alias *{name} has no anchor before it.": "L’alias *{name} n’est précédé d’aucune ancre."
"The nesting is deeper than {limit} levels.": "L’imbrication dépasse {limit} niveaux."
"'<<' must name a group of keys.": "« << » doit désigner un groupe de clés."
" Put text that holds a colon in quotes.": " Mettez entre guillemets droits tout texte qui contient un deux-points."
"A key must be plain text.": "Une clé doit être un simple texte."
"No rule applies on {day}: {pack} starts on {start}.":
  "Aucune règle ne s’applique le {day} : {pack} prend effet le {start}."
"The calculation divides by zero.": "Le calcul comporte une division par zéro."
"Found '{found}', which is not a date. Write year-month-day.":
  "Valeur lue : « {found} ». Ce n’est pas une date. Écrivez année-mois-jour."
"The date '{found}' could mean {first} or {second}. Write one of those.":
  "La date « {found} » peut signifier {first} ou {second}. Écrivez l’une de ces deux formes."
"'{found}' could mean {thousands} or {decimal}. Write {thousands} for the first, or {longer} for the second.":
  "« {found} » peut signifier {thousands} ou {decimal}. Écrivez {thousands} dans le premier cas, {longer} dans le second."
"Found '{found}', which is not a number.": "Valeur lue : « {found} ». Ce n’est pas un nombre."
"Found '{found}'. A number may have {digits} digits and an exponent of {exponent} at most.":
  "Valeur lue : « {found} ». Un nombre peut avoir au plus {digits} chiffres et un exposant de {exponent}."
"There are more than {limit} entries, counting aliases and named files.":
  "Il y a plus de {limit} entrées, alias et fichiers cités compris."
"The file cannot be written: {reason}.": "Le fichier ne peut pas être écrit : {reason}."
"It is not what belongs here: expected a heading such as '{key}'.": "Ce n'est pas ce qui est attendu ici : il faut un en-tête tel que « {key} »."
"A series needs a line of headings and a line of values.": "Une série demande une ligne d'en-têtes et une ligne de valeurs."
"Found '{found}'. Write a new name, then its unit in [ ].": "Valeur lue : « {found} ». Écrivez un nouveau nom, puis son unité entre [ ]."
"This line has more cells than there are headings.": "Cette ligne a plus de cellules qu'il n'y a d'en-têtes."
"No word above this cell says which part it is for. Move it under one.": "Aucun mot au-dessus de cette cellule n’indique à quelle partie elle se rapporte. Placez-la sous l’un d’eux."
"Row {row}, column {column}: {why}": "Ligne {row}, colonne {column} : {why}"
"A quotation mark in this row is never closed.": "Un guillemet de cette ligne n’est jamais refermé."
"There are more than {limit} samples, counting those left out.": "Il y a plus de {limit} échantillons, en comptant ceux qui manquent."
"The samples are {found} apart, but must be {step} apart. Export the recording again with that step.": "Les échantillons sont espacés de {found} au lieu de {step}. Exportez de nouveau l’enregistrement avec ce pas."
"Found {found} after {before}. Time cannot stand still or go back.": "{found} suit {before}. Le temps ne peut ni s’arrêter ni reculer."
"Found {found} after {before}. Time must go on in steps of {step}.": "{found} suit {before}. Le temps doit avancer par pas de {step}."
"The label '{key}' is in row {found}, not {row}. Keep every row above it, even the empty ones.": "Le libellé « {key} » est à la ligne {found} au lieu de {row}. Conservez toutes les lignes qui le précèdent, même vides."
"It is not what belongs here: expected the label '{key}' in row {row}.": "Ce n’est pas le fichier attendu : le libellé « {key} » doit figurer à la ligne {row}."
"Every row needs its time.": "Chaque ligne doit indiquer son temps."
"Column {column} lacks {count} of its values. The longest gap, of {length}, is at row {row}.": "Il manque {count} de ses valeurs à la colonne {column}. La plus longue lacune, de {length}, est à la ligne {row}."
"Column {other} has the same label and source. Keep one.": "La colonne {other} a le même libellé et la même source. N’en gardez qu’une."
"A comma has cut this number in two. Write it with a decimal point.": "Une virgule a coupé ce nombre en deux. Écrivez-le avec un point décimal."
"{path} jumps in time, so every column has a gap. {where}": "{path} fait un saut dans le temps : chaque colonne a donc une lacune. {where}"
"{path} has cells without a value. {where}": "{path} a des cellules sans valeur. {where}"
"Columns that were passed over: {columns}": "Colonnes non lues : {columns}"
"The name of the file, as the instrument wrote it.": "Le nom du fichier, tel que l’instrument l’a écrit."
"No column with the label '{label}' and the source '{source}' has values.": "Aucune colonne de libellé « {label} » et de source « {source} » n’a de valeurs."
