# Reading XML.
"These elements were not judged (line in brackets): {names}":
  "Ces éléments n’ont pas été évalués (ligne entre parenthèses) : {names}"
"Found the code {found}. The rules can read: {allowed}.":
  "Code trouvé : {found}. Les règles savent lire : {allowed}."
"Found <{found}>. Allowed: {allowed}.": "Trouvé : <{found}>. Admis : {allowed}."
"The file describes {count} vehicles. Give each a file of its own.":
  "Le fichier décrit {count} véhicules. Donnez à chacun son propre fichier."
"This differs from line {line}, and only one value belongs here.":
  "Cette valeur diffère de celle de la ligne {line}, alors qu’une seule est attendue."
"This is an XML file, and these rules hold no mapping to read one.":
  "C’est un fichier XML, et ces règles ne contiennent aucune correspondance pour le lire."
"The namespace {found} is that of another version. Allowed: {own}.":
  "L’espace de noms {found} est celui d’une autre version. Admis : {own}."
"The element <{name}> is needed.": "L’élément <{name}> est nécessaire."
"A document type (DOCTYPE) is not read, as it can bring in other content. Remove it.":
  "Un type de document (DOCTYPE) n’est pas lu, car il peut introduire un autre contenu. Supprimez-le."
"The XML is damaged or cut short here. Check the tags, and write & as &amp; and < as &lt;.":
  "Le XML est endommagé ou tronqué ici. Vérifiez les balises, et écrivez &amp; pour & et &lt; pour <."
