# The screening of registers.
"This is not an ordinary file.": "Ce n’est pas un fichier ordinaire."
"There is no such file.": "Ce fichier n’existe pas."
"The file cannot be read: {reason}.": "Le fichier ne peut pas être lu : {reason}."
"Found '{found}', which is not a number of {unit}.": "Valeur lue : « {found} ». Ce n’est pas un nombre en {unit}."
"stage not given": "norme non indiquée"
"The file does not say the unit of {columns}. Give it, for example with --unit {unit}.":
  "Le fichier n’indique pas l’unité de : {columns}. Précisez-la, par exemple avec --unit {unit}."
"The columns {first} ('{one}') and {second} ('{other}') hold the same thing. Rename one of them.":
  "Les colonnes {first} (« {one} ») et {second} (« {other} ») contiennent la même donnée. Renommez l’une d’elles."
"Column {column} ('{heading}') needs one of these units in its heading: {allowed}.":
  "L’en-tête de la colonne {column} (« {heading} ») doit porter l’une de ces unités : {allowed}."
"the fuel of the test": "carburant de l’essai"
"The limit for {pollutant} of {value} cannot be told: {reasons}":
  "{pollutant} : la limite applicable à {value} ne peut pas être déterminée : {reasons}"
"{pollutant} of {value} is above {limit} but within {higher}. Which limit applies depends on: {facts}.":
  "{pollutant} : {value} dépasse {limit}, mais respecte {higher}. La limite applicable dépend de : {facts}."
"{pollutant} of {value} is above {limit}. Whether a limit applies depends on: {facts}.":
  "{pollutant} : {value} dépasse {limit}. L’existence d’une limite dépend de : {facts}."
"{pollutant} has no limit for this vehicle.": "{pollutant} : aucune limite pour ce véhicule."
"{pollutant} of {value} is within the limit of {limit}.": "{pollutant} : {value} respecte la limite de {limit}."
"{pollutant} of {value} is within {limit}, the lowest limit that can apply.":
  "{pollutant} : {value} respecte {limit}, la plus basse des limites possibles."
"{pollutant} of {value} is above the limit of {limit}.": "{pollutant} : {value} dépasse la limite de {limit}."
"{pollutant} of {value} is above {limit}, the highest limit that can apply.":
  "{pollutant} : {value} dépasse {limit}, la plus haute des limites possibles."
"The headings look like the layout '{profile}', but none is one of: {headings}. Rename a column, or describe your layout with --profile FILE.":
  "Les en-têtes ressemblent à ceux du modèle « {profile} », mais aucun ne figure parmi : {headings}. Renommez une colonne, ou décrivez votre modèle avec --profile FICHIER."
"No row near the top has the headings of a known layout ({profiles}). Describe yours with --profile FILE.":
  "Aucune des premières lignes ne porte les en-têtes d’un modèle connu ({profiles}). Décrivez le vôtre avec --profile FICHIER."
"The file is empty.": "Le fichier est vide."
"The row names no fuel, and the limits depend on it.":
  "La ligne n’indique aucun carburant, alors que les limites en dépendent."
"Cell that cannot be read": "Cellule illisible"
"No value that has a limit is published.": "Aucune valeur soumise à une limite n’est publiée."
"Row that cannot be read": "Ligne illisible"
"A quotation mark in this row is never closed, so its cells cannot be told apart.":
  "Un guillemet de cette ligne n’est jamais refermé : ses cellules ne peuvent pas être séparées."
"The row has {count} cells where the others have {usual}, so its values may be in the wrong columns.":
  "Cette ligne n’a pas le même nombre de cellules que les autres ({count} au lieu de {usual}) : ses valeurs sont peut-être dans les mauvaises colonnes."
"Cell {cell} ('{heading}'): {why}": "Cellule {cell} (« {heading} ») : {why}"
"the fuel": "carburant"
"The file does not say the stage. Give it, for example with --stage \"{stage}\".":
  "Le fichier n’indique pas la norme d’émission. Précisez-la, par exemple avec --stage \"{stage}\"."
"There is no row below the headings.": "Il n’y a aucune ligne sous les en-têtes."
"Row": "Ligne"
"Outcome": "Conclusion"
"Stage": "Norme"
"Findings": "Constats"
"Citations": "Références"
"Rows": "Lignes"
"A workbook holds {limit} rows at most. Write a .csv file instead.":
  "Un classeur contient au plus {limit} lignes. Produisez plutôt un fichier .csv."
"Summary": "Synthèse"
"{pollutant} limit [{unit}]": "Limite {pollutant} [{unit}]"
"How the file was read": "Lecture du fichier"
"… and {count} more. Add -o FILE.xlsx for every row.":
  "… et {count} de plus. Ajoutez -o FICHIER.xlsx pour obtenir toutes les lignes."
"Over": "Dépassement"
"Doubtful": "Douteux"
"Within": "Dans les limites"
"Not covered": "Hors champ"
"A published value is above its limit, whatever the unknown facts are.":
  "Une valeur publiée dépasse sa limite, quelles que soient les données inconnues."
"The outcome depends on a fact that the register does not give, or a figure cannot be right.":
  "La conclusion dépend d’une donnée absente du registre, ou un chiffre ne peut pas être exact."
"Every published value is within its limit, whatever the unknown facts are.":
  "Toutes les valeurs publiées respectent leur limite, quelles que soient les données inconnues."
"No limit applies, or no value is published.": "Aucune limite ne s’applique, ou aucune valeur n’est publiée."
"Over a limit": "Dépassement d’une limite"
"Doubtful: figures that cannot be right or cannot be read": "Cas douteux : chiffres impossibles ou illisibles"
"Doubtful: depends on an unknown fact": "Cas douteux : une donnée déterminante est inconnue"
"No row could be judged. Rows read: {rows}.": "Aucune ligne n’a pu être évaluée. Lignes lues : {rows}."
"Rows over a limit: {over} of {rows}. Doubtful: {doubtful}.":
  "Lignes en dépassement : {over} sur {rows}. Lignes douteuses : {doubtful}."
"No row is certainly over a limit. Doubtful: {doubtful} of {rows}.":
  "Aucun dépassement certain. Lignes douteuses : {doubtful} sur {rows}."
"Every row that could be judged is within its limits: {within} of {rows}.":
  "Toutes les lignes qui ont pu être évaluées respectent leurs limites : {within} sur {rows}."
"'{found}' is only an upper bound, and settles nothing here.":
  "« {found} » n’est qu’une borne supérieure, qui ne permet pas de conclure ici."
"These columns may hold results, but were not read: {headings}.":
  "Ces colonnes contiennent peut-être des résultats, mais n’ont pas été lues : {headings}."
"Only the sheet '{sheet}' was screened. Save these as files of their own: {others}.":
  "Seule la feuille « {sheet} » a été criblée. Enregistrez chacune des autres dans un fichier distinct : {others}."
"Rows passed over as notes or totals: {rows}.": "Lignes écartées comme notes ou totaux : {rows}."
"The unit {unit} was not used: the headings name their own.":
  "L’unité {unit} n’a pas été utilisée : les en-têtes indiquent la leur."
"Depends on: {fact}": "Dépend de : {fact}"
"Flagged: {flag}": "Signalement : {flag}"
"Layout": "Modèle"
"Unknown, so every value was tried": "Données inconnues, dont toutes les valeurs ont été essayées"
"No column, so not screened": "Pas de colonne, donc pas de criblage"
"Sheet": "Feuille"
"column {column}, '{heading}'": "colonne {column}, « {heading} »"
"read as {unit}": "valeurs lues en {unit}"
"{value} where the file does not say": "{value} à défaut d’indication dans le fichier"
"{pollutant} against the limits of {limits} {unit}": "{pollutant} au regard des limites de {limits} {unit}"
"rows": "lignes"
"Of the limit": "Part de la limite"
"The next {count} rows": "Lignes suivantes ({count})"
"Only the worst {count} are listed. The workbook and the CSV file hold every row.":
  "Seuls les {count} cas les plus graves sont affichés. Le classeur et le fichier CSV contiennent toutes les lignes."
"Screening of published results": "Criblage de résultats publiés"
"Rows to look at, worst first": "Lignes à examiner, les plus graves d’abord"
"Rows are numbered as in a spreadsheet. A value that is over is set against the highest limit that can apply, a doubtful one against the lowest. A figure that is over may be a slip in the register: compare it with the certificate.":
  "Les lignes sont numérotées comme dans un tableur. Une valeur en dépassement est rapportée à la plus haute des limites possibles, une valeur douteuse à la plus basse. Un dépassement peut venir d’une erreur de saisie dans le registre : comparez le chiffre à celui du certificat."
"Each pollutant against its limits": "Chaque polluant au regard de ses limites"
"Each dashed line is a limit that can apply. The last bar holds every higher value, and a bar of very few rows is drawn taller than its share.":
  "Chaque trait en pointillé marque une limite possible. La dernière barre regroupe toutes les valeurs supérieures, et une barre qui compte très peu de lignes est agrandie pour rester visible."
"SHA-256 of the register": "SHA-256 du registre"
"SHA-256 of the rules": "SHA-256 des règles"
"What this rests on": "Fondements"
"Provisions whose own text was not read": "Dispositions dont le texte même n’a pas été lu"
"Readings and notices": "Interprétations et avertissements"
"Drop a register of published results, one vehicle a row. For a layout of your own, drop its YAML profile with it.":
  "Déposez un registre de résultats publiés, à raison d’un véhicule par ligne. Si son modèle vous est propre, joignez-y son profil YAML."
"Another register, or keep {file}": "Un autre registre, ou gardez {file}"
"Register (CSV or workbook)": "Registre (CSV ou classeur)"
"Only if the file does not say": "Seulement si le fichier ne l’indique pas"
"Emission stage": "Norme d’émission"
"Category": "Catégorie"
"Screen": "Cribler"
