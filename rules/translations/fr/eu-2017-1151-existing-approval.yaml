"Existing approval of the type": "Réception existante du type"
"Only to move up a stage by declaration, without new tests.": "Seulement pour passer à une norme supérieure par déclaration, sans nouveaux essais."
"Number of the existing approval": "Numéro de la réception existante"
"Such as e4*715/2007*2023/443EA*00007*02.": "Par exemple e4*715/2007*2023/443EA*00007*02."
"Day on which it was issued": "Date de sa délivrance"
"Before 1 September 2023 its stage does not matter.": "Avant le 1er septembre 2023, sa norme est sans importance."
"Stage of the existing approval": "Norme de la réception existante"
"Write earlier for any stage before Euro 6e.": "Écrire earlier pour toute norme antérieure à Euro 6e."
"Day of the declaration of compliance": "Date de la déclaration de conformité"
"The day on which the manufacturer signed it.": "Le jour où le constructeur l’a signée."
"Article 15 lets the manufacturer declare in place of new tests": "L’article 15 permet au constructeur de remplacer de nouveaux essais par une déclaration"
"Paragraph 12, an approval issued before 1 September 2023": "Paragraphe 12, réception délivrée avant le 1er septembre 2023"
"Paragraph 13, from Euro 6e to Euro 6e-bis": "Paragraphe 13, d’Euro 6e à Euro 6e-bis"
"Paragraph 14, from Euro 6e-bis to Euro 6e-bis-FCM": "Paragraphe 14, d’Euro 6e-bis à Euro 6e-bis-FCM"
"Paragraph 12 names no stage, so it is taken to open any. Paragraphs 13 and 14 each give one step, so a later approval does not go from Euro 6e to Euro 6e-bis-FCM by one declaration.":
  "Le paragraphe 12 ne nomme aucune norme ; il est donc lu comme les ouvrant toutes. Les paragraphes 13 et 14 donnent chacun un seul échelon : une réception plus récente ne passe donc pas d’Euro 6e à Euro 6e-bis-FCM par une seule déclaration."
"The manufacturer has declared in place of new tests": "Le constructeur a remplacé de nouveaux essais par une déclaration"
"The declaration takes the place of this test": "La déclaration tient lieu de cet essai"
"The tests that a declaration can stand for": "Les essais dont une déclaration peut tenir lieu"
"The dossier has a result of this test": "Le dossier contient un résultat de cet essai"
"The dossier has an analysis of a fuel for the cold test": "Le dossier contient l’analyse d’un carburant pour l’essai à froid"
"Existing approval and declaration": "Réception existante et déclaration"
"{existing_approval.number} is not the number of an approval under Regulation (EC) No 715/2007. Give it in full.":
  "{existing_approval.number} n’est pas le numéro d’une réception au titre du règlement (CE) no 715/2007. Donnez-le en entier."
"The existing approval is dated {existing_approval.issued}, after this dossier. Correct one of the two days.":
  "La réception existante est datée du {existing_approval.issued}, après ce dossier. Corrigez l’une des deux dates."
"The declaration of {existing_approval.declared} is older than the approval that it builds on. Correct one of the two days.":
  "La déclaration du {existing_approval.declared} est antérieure à la réception sur laquelle elle s’appuie. Corrigez l’une des deux dates."
"Article 15 allows a declaration for approval {existing_approval.number}, issued on {existing_approval.issued}.":
  "L’article 15 permet une déclaration pour la réception {existing_approval.number}, délivrée le {existing_approval.issued}."
"Every test is due. A declaration is allowed only for an approval issued before 1 September 2023, from Euro 6e to Euro 6e-bis, or from Euro 6e-bis to Euro 6e-bis-FCM.":
  "Tous les essais sont dus. Une déclaration n’est permise que pour une réception délivrée avant le 1er septembre 2023, d’Euro 6e à Euro 6e-bis, ou d’Euro 6e-bis à Euro 6e-bis-FCM."
"The stage that the number of the existing approval shows": "La norme qu’indique le numéro de la réception existante"
"The existing approval against its number": "La réception existante au regard de son numéro"
"The stage is given as {existing_approval.stage}, but the character in {existing_approval.number} says otherwise. Correct one of the two.":
  "La norme indiquée est {existing_approval.stage}, mais le caractère de {existing_approval.number} en désigne une autre. Corrigez l’un des deux."
"{existing_approval.number} cannot have been issued on {existing_approval.issued}: Regulation (EU) 2023/443 could be asked for only from 1 March 2023.":
  "{existing_approval.number} n’a pas pu être délivrée le {existing_approval.issued} : l’application du règlement (UE) 2023/443 ne pouvait être demandée qu’à partir du 1er mars 2023."
"Declaration in place of new tests": "Déclaration tenant lieu de nouveaux essais"
"Not checked, since the declaration of {existing_approval.declared} stands for them: {waived}. Confirm that the existing approval is valid and covers this type on each fuel, and that the other declarations and data are supplied.":
  "Non vérifiés, car la déclaration du {existing_approval.declared} en tient lieu : {waived}. Confirmez que la réception existante est valide et couvre ce type pour chaque carburant, et que les autres déclarations et données sont fournies."
"The dossier leaves no test to the declaration of {existing_approval.declared}. Confirm that the existing approval is valid and covers this type on each fuel, and that the other declarations and data are supplied.":
  "Le dossier ne remplace aucun essai par la déclaration du {existing_approval.declared}. Confirmez que la réception existante est valide et couvre ce type pour chaque carburant, et que les autres déclarations et données sont fournies."
"The data requirements still apply, and the CO2, consumption and range of the new approval come from the type 1 test. So its results and factors are still asked for; those of the existing approval will do. Any other test that has an entry is judged in full, at the new stage.":
  "Les exigences en matière de données restent applicables, et le CO2, la consommation et l’autonomie de la nouvelle réception proviennent de l’essai du type 1. Ses résultats et ses facteurs sont donc toujours demandés ; ceux de la réception existante suffisent. Tout autre essai qui a une entrée est jugé en entier, selon la nouvelle norme."
"Not for Euro 7, where it waives no test.": "Sans objet pour Euro 7, où elle ne dispense d’aucun essai."
"A declaration under Article 15 of Regulation (EU) 2017/1151 waives no test of Euro 7.":
  "Une déclaration au titre de l’article 15 du règlement (UE) 2017/1151 ne dispense d’aucun essai Euro 7."
"{existing_approval.number} cannot have been issued on {existing_approval.issued}: its act or its character did not exist before 2019.":
  "{existing_approval.number} n’a pas pu être délivrée le {existing_approval.issued} : son acte ou son caractère n’existait pas avant 2019."
"{existing_approval.number} has a Euro 6e character, but does not name Regulation (EU) 2023/443, which brought it.":
  "{existing_approval.number} porte un caractère Euro 6e, mais ne cite pas le règlement (UE) 2023/443, qui l’a introduit."
"The character in {existing_approval.number} is for another kind of vehicle. Give the approval of this type.":
  "Le caractère de {existing_approval.number} vise un autre genre de véhicule. Donnez la réception de ce type."
"Day after which no vehicle could be registered under the existing approval": "Date après laquelle aucun véhicule ne pouvait être immatriculé au titre de la réception existante"
"Every character before AP had closed by the end of 2021, when Regulation (EC) No 692/2008 was repealed too. That day stands for them all.":
  "Tous les caractères antérieurs à AP étaient clos à la fin de 2021, date à laquelle le règlement (CE) no 692/2008 a aussi été abrogé. Cette date vaut pour tous."
"Validity of the existing approval": "Validité de la réception existante"
"Only a valid approval counts, and the stage of {existing_approval.number} closed to registration by {existing_last_registration}. A stage before Euro 6d-ISC-FCM may also have had no road test or fuel meter. Confirm that the approval is still valid, or remove existing_approval and give the tests.":
  "Seule une réception valide compte, et la norme de {existing_approval.number} a été fermée à l’immatriculation au plus tard le {existing_last_registration}. Une norme antérieure à Euro 6d-ISC-FCM peut en outre n’avoir prévu ni essai sur route ni compteur de carburant. Confirmez que la réception est encore valide, ou retirez existing_approval et donnez les essais."
"The declaration is dated {existing_approval.declared}, after this dossier. Confirm that it has been signed.":
  "La déclaration est datée du {existing_approval.declared}, après ce dossier. Confirmez qu’elle a été signée."
"The declaration of {existing_approval.declared} dates from before Regulation (EU) 2023/443 could be asked for. Confirm that it covers those requirements.":
  "La déclaration du {existing_approval.declared} est antérieure à la date à laquelle l’application du règlement (UE) 2023/443 pouvait être demandée. Confirmez qu’elle couvre ces exigences."
