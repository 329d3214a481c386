# The web page.
"Give its content either as text or as valid base64.": "Fournissez son contenu soit en texte, soit en base64 valide."
"Send one register, and at most one profile.": "Envoyez un seul registre, et au plus un profil."
"Send one dossier with the files that it names. Found several: {names}.":
  "Envoyez un seul dossier, avec les fichiers auxquels il renvoie. Plusieurs dossiers ont été reçus : {names}."
"No file was chosen.": "Aucun fichier n’a été choisi."
"At most {count} files and {size} MB can be sent.": "L’envoi est limité à {count} fichiers et à {size} Mo."
"Two of the files have the same name.": "Deux des fichiers portent le même nom."
"There is no such example.": "Cet exemple n’existe pas."
"The page's copy of the files is damaged. Choose them again.":
  "La copie des fichiers que conserve la page est endommagée. Choisissez-les de nouveau."
"Regulation": "Règlement"
"Show": "Afficher"
"This cannot be used as it is": "Ces données sont inutilisables en l’état"
"Correct {file} here": "Corrigez {file} ici"
"Or correct your files and drop them here again": "Ou corrigez vos fichiers et déposez-les de nouveau ici"
"Correct your files and drop them here again": "Corrigez vos fichiers et déposez-les de nouveau ici"
"Check again": "Contrôler de nouveau"
"Check a dossier": "Contrôler un dossier"
"Drop a dossier here, together with its parents and any other file that it names. Nothing is stored.":
  "Déposez ici un dossier, avec ceux de ses véhicules parents et tout autre fichier auquel il renvoie. Rien n’est conservé."
"Dossier (YAML, JSON or workbook)": "Dossier (YAML, JSON ou classeur)"
"Law of another date (optional)": "Droit en vigueur à une autre date (facultatif)"
"Check": "Contrôler"
"Or try an example": "Ou essayez un exemple"
"This page is an aid to checking. It makes no legal decision.":
  "Cette page est une aide au contrôle. Elle ne rend aucune décision juridique."
"Description of the JSON API": "Description de l’API JSON"
"Skip to the content": "Aller au contenu"
"Pages": "Pages"
"Plan tests": "Planifier les essais"
"Screen a register": "Cribler un registre"
"Describe the vehicle. Leave empty what you do not know yet.":
  "Décrivez le véhicule. Laissez vide ce que vous ne savez pas encore."
"More about the vehicle": "Autres caractéristiques du véhicule"
"Show the test plan": "Afficher le plan d’essais"
"Download a dossier to fill in": "Télécharger un dossier à remplir"
"Workbook": "Classeur"
"Test plan": "Plan d’essais"
"For a fuller plan, also give: {inputs}.": "Pour un plan plus complet, indiquez aussi : {inputs}."
"With your changes, the verdict went from {before} to {after}. Download the dossier to keep them.":
  "Avec vos modifications, le verdict passe de « {before} » à « {after} ». Téléchargez le dossier pour les conserver."
"With your changes, the verdict is the same. Download the dossier to keep them.":
  "Avec vos modifications, le verdict reste le même. Téléchargez le dossier pour les conserver."
"Change a value": "Modifier une valeur"
"Write each value with its unit. Empty a box to remove its value.":
  "Écrivez chaque valeur avec son unité. Videz une case pour en retirer la valeur."
"Download the report": "Télécharger le rapport"
"Download the dossier": "Télécharger le dossier"
