Stage of correction: Stade de correction
Hint: Aide
not read: non lues
Entry {number}: Entrée {number}
Either a word here, or values in the rows below.: Soit un mot ici, soit des valeurs dans les lignes ci-dessous.
Leave it blank if you gave a word above.: Laissez vide si vous avez saisi un mot ci-dessus.
"Either this, or: {others}.": "Soit cette valeur, soit : {others}."
"One of the values that may stand in for: {other}.": "L’une des valeurs qui peuvent remplacer : {other}."
"Fill in the yellow cells. Blue ones are alternatives: see their hints. A blank is never taken for zero. A bare number takes the unit of its row.": "Remplissez les cellules jaunes. Les bleues sont au choix : voyez leur aide. Une cellule vide ne vaut jamais zéro. Un nombre seul prend l’unité de sa ligne."
