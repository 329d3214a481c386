# What a dossier is for.
"Type approval": "Réception par type"
"Purpose of the check": "Objet du contrôle"
"Each purpose asks only for what it needs.": "Chaque objet ne demande que ce dont il a besoin."
"The purposes for which these rules hold the law": "Les objets pour lesquels ces règles contiennent le droit"
"These rules do not hold this check: {purpose}. No result was judged.":
  "Ces règles ne contiennent pas ce contrôle : {purpose}. Aucun résultat n’a été évalué."
"This report is on one matter: {purpose}. It does not say whether the type can be approved.":
  "Ce rapport a un seul objet : {purpose}. Il ne dit pas si le type peut être réceptionné."
"The lists of a dossier, and the purposes that judge them": "Les listes d’un dossier et les objets pour lesquels elles sont évaluées"
"Entries that this purpose does not judge": "Entrées non évaluées pour cet objet"
"These entries were not judged, as the purpose is: {purpose}. They belong to: {line.judged_for}. Change the purpose, or move them to a dossier of their own.":
  "Ces entrées n’ont pas été évaluées, car l’objet est : {purpose}. Elles relèvent de : {line.judged_for}. Changer l’objet, ou les placer dans un dossier distinct."
