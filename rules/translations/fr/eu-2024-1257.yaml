# Regulation 2024/1257, Euro 7.
"Regulation (EU) 2024/1257, Euro 7 for cars and vans":
  "Règlement (UE) 2024/1257, Euro 7 pour les voitures et les camionnettes"
"The acts that bind are Regulation (EU) 2024/1257, read as consolidated on 2 September 2026, and Regulations (EU) 2025/1706 and 2025/1707, read as adopted. They refer to UN Regulations No 83, 154 and 168, which could not be read. The Euro 6 acts stand in for those, and are cited as parallel texts.":
  "Les actes applicables sont le règlement (UE) 2024/1257, lu dans sa version consolidée au 2 septembre 2026, et les règlements (UE) 2025/1706 et 2025/1707, lus tels qu’adoptés. Ils renvoient aux règlements ONU n° 83, 154 et 168, qui n’ont pas pu être lus. Les actes Euro 6 en tiennent lieu et sont cités comme textes parallèles."
"Later law could not be read: a consolidation of 23 September 2026, an act that amends Regulation (EU) 2025/1706 for battery durability, and any implementing act on brakes. Their procedures and characters are not checked.":
  "Le droit postérieur n’a pas pu être lu : une consolidation du 23 septembre 2026, un acte modifiant le règlement (UE) 2025/1706 pour la durabilité des batteries, et tout acte d’exécution sur les freins. Leurs procédures et leurs caractères ne sont pas contrôlés."
"The law leaves these blank, so the rules hold none: tyre abrasion limits, the number of brake particles, brake limits from 2030 to 2034, and battery durability by range or in the additional lifetime.":
  "Le droit laisse ces valeurs en blanc, et les règles n’en contiennent donc aucune : limites d’abrasion des pneumatiques, nombre de particules de freins, limites des freins de 2030 à 2034, et durabilité de la batterie selon l’autonomie ou pendant la durée de vie supplémentaire."
"Declarations, on-board monitoring and passport": "Déclarations, surveillance embarquée et passeport"
"Brakes, tyres and battery": "Freins, pneumatiques et batterie"
"Euro 7": "Euro 7"
"Euro 6 counts particles from 23 nm, and Euro 7 from 10 nm. Measure PN10, unless the technical service accepts the earlier results.":
  "Euro 6 compte les particules à partir de 23 nm, et Euro 7 à partir de 10 nm. Mesurez PN10, sauf si le service technique accepte les résultats antérieurs."
"on-board monitoring": "surveillance embarquée"
"crankcase emissions": "émissions de carter"
"durability of emission control": "durabilité de la dépollution"
"reagent system": "système à réactif"
"battery durability": "durabilité de la batterie"
"tampering and cybersecurity": "falsification et cybersécurité"
"geofencing": "géorepérage"
"Signed declarations": "Déclarations signées"
"For each, the day on which it was signed.": "Pour chacune, le jour de sa signature."
"Declaration on real driving emissions": "Déclaration sur les émissions en conditions de conduite réelles"
"Declaration on the correction for 14 °C": "Déclaration sur la correction à 14 °C"
"Declaration on crankcase emissions": "Déclaration sur les émissions de carter"
"Declaration on the durability of emission control": "Déclaration sur la durabilité de la dépollution"
"regeneration": "régénération"
"Declaration on regeneration": "Déclaration sur la régénération"
"Declaration on the reagent system": "Déclaration sur le système à réactif"
"Declaration on OBD": "Déclaration sur l’OBD"
"Declaration on monitoring and the passport": "Déclaration sur la surveillance et le passeport"
"Declaration on battery durability": "Déclaration sur la durabilité de la batterie"
"Declaration on tampering and cybersecurity": "Déclaration sur la falsification et la cybersécurité"
"Declaration on geofencing": "Déclaration sur le géorepérage"
"Declaration in place of pollutant tests": "Déclaration tenant lieu d’essais de polluants"
"Only of a small-volume manufacturer.": "Pour un petit constructeur seulement."
"Documentation": "Documentation"
"For each, the day on which it was submitted.": "Pour chacune, le jour de sa remise."
"Documentation on tampering and cybersecurity": "Documentation sur la falsification et la cybersécurité"
"Documentation on the absence of manipulation": "Documentation sur l’absence de manipulation"
"On-board monitoring": "Surveillance embarquée"
"OBM family identifier": "Identifiant de la famille OBM"
"Day of the OBM demonstration": "Jour de la démonstration OBM"
"Sub-character of the OBM declaration": "Sous-caractère de la déclaration OBM"
"Such as OA.": "Par exemple OA."
"Environmental vehicle passport": "Passeport environnemental du véhicule"
"A passport is issued for each vehicle": "Un passeport est délivré pour chaque véhicule"
"Time for which the passport is accessible": "Durée pendant laquelle le passeport est accessible"
"Day of the geofencing demonstration": "Jour de la démonstration du géorepérage"
"Geofencing (Euro 7G)": "Géorepérage (Euro 7G)"
"The exhaust system uses a reagent": "Le système d’échappement utilise un réactif"
"What a declaration is about": "L’objet d’une déclaration"
"What the manufacturer may have to declare": "Ce que le constructeur peut devoir déclarer"
"The vehicle uses a reagent": "Le véhicule utilise un réactif"
"The manufacturer chose geofencing": "Le constructeur a choisi le géorepérage"
"The declaration is due": "La déclaration est exigée"
"Declaration": "Déclaration"
"It stands for the type 4, type 6, road and brake tests. The type 1 test is still needed for CO2.":
  "Elle tient lieu des essais du type 4, du type 6, sur route et des freins. L’essai du type 1 reste nécessaire pour le CO2."
"Only a small-volume manufacturer may declare in place of a test.":
  "Seul un petit constructeur peut remplacer un essai par une déclaration."
"The declaration carries {monitoring_character}.": "La déclaration porte {monitoring_character}."
"The declaration should carry {monitoring_character}, not {monitoring.character}.":
  "La déclaration devrait porter {monitoring_character}, et non {monitoring.character}."
"That the system detects 2.5 times the limits of NOx and PM is part of what the manufacturer declares. The rules check only that the declaration and the demonstration are there.":
  "La détection de 2,5 fois les limites de NOx et de PM fait partie de ce que déclare le constructeur. Les règles vérifient seulement la présence de la déclaration et de la démonstration."
"A passport is issued for each vehicle.": "Un passeport est délivré pour chaque véhicule."
"Each vehicle needs a passport.": "Chaque véhicule doit avoir un passeport."
"Only a hybrid with a combustion engine can be Euro 7G.":
  "Seul un hybride à moteur à combustion peut être Euro 7G."
"Confirm that the demonstration of {geofencing_demonstrated} showed the warning of a nearly empty battery, and that within the zone the vehicle stops if it is not charged within 5 km of the first warning.":
  "Confirmez que la démonstration du {geofencing_demonstrated} a montré l’avertissement de batterie presque vide et que, dans la zone, le véhicule s’arrête s’il n’est pas rechargé dans les 5 km suivant le premier avertissement."
"Smallest particles counted": "Plus petites particules comptées"
"By the counters in the laboratory and on the road.": "Par les compteurs du laboratoire et sur route."
"Particles are counted from 10 nm": "Les particules sont comptées à partir de 10 nm"
"The particle numbers are PN10.": "Les nombres de particules sont des PN10."
"Particles were counted from {particle_counter}. The limit is for PN10, so a result within it shows nothing. Measure PN10.":
  "Les particules ont été comptées à partir de {particle_counter}. La limite porte sur PN10 : un résultat qui la respecte ne prouve donc rien. Mesurez PN10."
"Euro 7 limit": "Limite Euro 7"
"Brake test": "Essai des freins"
"On the WLTP brake cycle. It needs no fuel.": "Sur le cycle de freinage WLTP. Aucun carburant n’est à indiquer."
"Of the whole vehicle.": "Du véhicule entier."
"Battery durability": "Durabilité de la batterie"
"The state of health of one vehicle's battery. It needs no fuel.":
  "L’état de santé de la batterie d’un véhicule. Aucun carburant n’est à indiquer."
"Age of the vehicle": "Âge du véhicule"
"Odometer": "Kilométrage"
"Battery energy, as a share of that when new": "Énergie de la batterie, en part de celle à l’état neuf"
"Electric range at low temperature": "Autonomie électrique à basse température"
"Of a pure electric vehicle. It needs no fuel.": "D’un véhicule électrique pur. Aucun carburant n’est à indiquer."
"The tests that need no fuel": "Les essais sans carburant"
"The runs of a test that needs no fuel": "Les passages d’un essai sans carburant"
"The vehicle is pure electric": "Le véhicule est électrique pur"
"The vehicle is pure electric or a plug-in hybrid": "Le véhicule est électrique pur ou hybride rechargeable"
"The tests without a fuel that are due": "Les essais sans carburant qui sont exigés"
"Runs in the dossier: {count(vehicle_entries)}.": "Essais dans le dossier : {count(vehicle_entries)}."
"Brake particle limit": "Limite de particules de freins"
"Brake particles": "Particules de freins"
"A result ({value}) is above the limit of {limit}.": "Un résultat ({value}) dépasse la limite de {limit}."
"A result ({value}) is above the limit of {limit}, which does not bind at Euro 7-TEMP. Confirm the stage.":
  "Un résultat ({value}) dépasse la limite de {limit}, qui ne s’applique pas à Euro 7-TEMP. Confirmez la norme."
"The limits from 2030 to 2034 are blank in the text that was read. Judge {value} by the later law.":
  "Les limites de 2030 à 2034 sont en blanc dans le texte lu. Jugez {value} selon le droit postérieur."
"Each result ({value}) is within the limit of {limit}.": "Chaque résultat ({value}) respecte la limite de {limit}."
"Tyre abrasion": "Abrasion des pneumatiques"
"The abrasion limits are blank in the text that was read. They will bind tyres, from 1 July 2028 for new types of class C1.":
  "Les limites d’abrasion sont en blanc dans le texte lu. Elles s’appliqueront aux pneumatiques, à partir du 1er juillet 2028 pour les nouveaux types de la classe C1."
"Period of the battery's life": "Période de la vie de la batterie"
"Least battery energy": "Énergie minimale de la batterie"
"A period of the battery's life": "Une période de la vie de la batterie"
"{value} is below {limit}. That binds only pure electric vehicles and plug-in hybrids, and not at Euro 7-TEMP. Confirm the powertrain and the stage.":
  "{value} est inférieur à {limit}. Ce minimum ne vaut que pour les véhicules électriques purs et hybrides rechargeables, et pas à Euro 7-TEMP. Confirmez la motorisation et la norme."
"{value} is at least the minimum of {limit}.": "{value} atteint le minimum de {limit}."
"Beyond 8 years or 160 000 km, the minimum is blank in the text that was read.":
  "Au-delà de 8 ans ou de 160 000 km, le minimum est en blanc dans le texte lu."
"The procedure for a family of vehicles could not be read. Each battery in the dossier is held to the minimum.":
  "La procédure applicable à une famille de véhicules n’a pas pu être lue. Chaque batterie du dossier est tenue au minimum."
"This test is for a pure electric vehicle. Confirm the powertrain.":
  "Cet essai vise un véhicule électrique pur. Confirmez la motorisation."
"The range of {value} is recorded. It has no limit, and the procedure could not be read.":
  "L’autonomie de {value} est consignée. Elle n’a pas de limite, et la procédure n’a pas pu être lue."
"A declaration takes the place of the test": "Une déclaration tient lieu de l’essai"
"Figure I.2.3, the tests that apply": "Figure I.2.3, les essais applicables"
"The note that frees a mono-fuel gas vehicle from PM and PN is not on the bi-fuel cells. They are taken to bind on petrol only, as in the row for the road test.":
  "La note qui dispense de PM et de PN un véhicule monocarburant à gaz ne figure pas dans les cases des bicarburants. Ces limites sont appliquées à l’essence seulement, comme dans la ligne de l’essai sur route."
"Where Figure I.2.3 says only yes for a vehicle with two fuels, a run on either is enough.":
  "Lorsque la figure I.2.3 dit seulement oui pour un véhicule à deux carburants, un essai avec l’un ou l’autre suffit."
"Figure I.2.3, compression ignition on petrol": "Figure I.2.3, allumage par compression à l’essence"
"The vehicle's column of Figure I.2.3": "La colonne du véhicule dans la figure I.2.3"
"Euro 7ext": "Euro 7ext"
"An N2 vehicle that is derived from an N1 type and meets its requirements.":
  "Un véhicule N2 dérivé d’un type N1 et qui en respecte les prescriptions."
"Maximum mass": "Masse maximale"
"Of a small-volume manufacturer, in this category. With those of its group, unless it has its own plant and design centre.":
  "D’un petit constructeur, dans cette catégorie. Avec celles de son groupe, sauf s’il a sa propre usine et son propre centre de conception."
"The vehicle is a Euro 7ext vehicle": "Le véhicule est un véhicule Euro 7ext"
"The requirements for cars and vans apply": "Les prescriptions des voitures et camionnettes s’appliquent"
"What a heavy-duty vehicle gets in place of a limit": "Ce qu’un véhicule lourd reçoit au lieu d’une limite"
"Heavy-duty vehicles are outside these rules.": "Les véhicules lourds ne relèvent pas de ces règles."
"Yearly registrations from which a manufacturer is no small-volume one":
  "Immatriculations annuelles à partir desquelles un constructeur n’est plus un petit constructeur"
"The category against the maximum mass": "La catégorie face à la masse maximale"
"A van with a maximum mass of {vehicle.maximum_mass} is not in category N1.":
  "Une camionnette d’une masse maximale de {vehicle.maximum_mass} n’est pas de la catégorie N1."
"Only category N2 can be Euro 7ext, and this vehicle is {vehicle.category}.":
  "Seule la catégorie N2 peut être Euro 7ext, et ce véhicule est {vehicle.category}."
"The maximum mass is below the mass in running order.":
  "La masse maximale est inférieure à la masse en ordre de marche."
"Euro 7ext is for a maximum mass above 3500 kg and up to 5000 kg, not {vehicle.maximum_mass}.":
  "Euro 7ext vise une masse maximale de plus de 3500 kg et d’au plus 5000 kg, et non {vehicle.maximum_mass}."
"Category {vehicle.category} is in scope, with the requirements for cars and vans.":
  "La catégorie {vehicle.category} entre dans le champ d’application, avec les prescriptions des voitures et camionnettes."
"Category {vehicle.category} takes the heavy-duty limits of Annex I, Table 2. Heavy-duty vehicles are outside these rules, which hold only M1, N1 and N2 designated as Euro 7ext.":
  "La catégorie {vehicle.category} relève des limites des véhicules lourds de l’annexe I, tableau 2. Les véhicules lourds ne relèvent pas de ces règles, qui ne couvrent que M1, N1 et les N2 désignés Euro 7ext."
"With {value} registrations a year, the manufacturer is no small-volume one. That takes fewer than {limit}.":
  "Avec {value} immatriculations par an, le constructeur n’est pas un petit constructeur. Il en faut moins de {limit}."
"The dossier takes the exemptions of a small-volume manufacturer. Confirm the {value} registrations a year, and that the approval follows Articles 4 and 5 of Regulation (EC) No 715/2007 and Regulation (EU) 2017/1151.":
  "Le dossier invoque les dérogations d’un petit constructeur. Confirmez les {value} immatriculations par an, et que la réception suit les articles 4 et 5 du règlement (CE) n° 715/2007 et le règlement (UE) 2017/1151."
"Euro 7 stands for the standard of the day, which is 7A, 7B or 7C.":
  "Euro 7 désigne la norme du jour, à savoir 7A, 7B ou 7C."
"Utility factor": "Facteur d’utilisation"
"On-board consumption meter fitted": "Dispositif embarqué de mesure de la consommation monté"
"Of an electric or fuel cell vehicle.": "D’un véhicule électrique ou à pile à combustible."
"Emission character": "Caractère d’émission"
"As in entry 47 of the certificate of conformity, such as FL.":
  "Comme à la rubrique 47 du certificat de conformité, par exemple FL."
"The first standard that is still open": "La première norme encore ouverte"
"Emission standard": "Norme d’émission"
"Euro 7-TEMP leaves out brakes, battery durability and the range in the cold":
  "Euro 7-TEMP laisse de côté les freins, la durabilité de la batterie et l’autonomie à froid"
"A plug-in hybrid takes the utility factor of Euro 6e-bis":
  "Un hybride rechargeable prend le facteur d’utilisation d’Euro 6e-bis"
"First day on which a new type must meet the whole of Euro 7":
  "Premier jour où un nouveau type doit respecter tout Euro 7"
"The emission character is {emission_character}.": "Le caractère d’émission est {emission_character}."
"The emission character should be {emission_character}, not {information.emission_character}.":
  "Le caractère d’émission devrait être {emission_character}, et non {information.emission_character}."
"Sub-character of the approval number": "Sous-caractère du numéro de réception"
"Appendix 6 has no Euro 7 character for {stage} and this manufacturer.":
  "L’appendice 6 n’a pas de caractère Euro 7 pour {stage} et ce constructeur."
"Vehicles with character {emission_character} could be registered only until {last_day}.":
  "Les véhicules portant le caractère {emission_character} ne pouvaient être immatriculés que jusqu’au {last_day}."
"Vehicles with character {sub_character} could be registered only until {last_day_of_sub_character}.":
  "Les véhicules portant le caractère {sub_character} ne pouvaient être immatriculés que jusqu’au {last_day_of_sub_character}."
"{stage} closed to new types of this class on {compulsory_from}.":
  "{stage} est fermée aux nouveaux types de cette classe depuis le {compulsory_from}."
"The utility factor of Euro 6e-bis is allowed only at Euro 7-TEMP.":
  "Le facteur d’utilisation d’Euro 6e-bis n’est admis qu’à Euro 7-TEMP."
"At {emission_standard}, an electric or fuel cell vehicle needs an on-board consumption meter.":
  "À {emission_standard}, un véhicule électrique ou à pile à combustible doit avoir un dispositif embarqué de mesure de la consommation."
"Appendix 6, as adopted, does not list {sub_character} at Euro 7A. Confirm the character in the later acts.":
  "L’appendice 6, tel qu’adopté, ne prévoit pas {sub_character} à Euro 7A. Confirmez le caractère dans les actes postérieurs."
"The rules apply the brake limit of {date}. Confirm that the vehicle meets that of {emission_standard}.":
  "Les règles appliquent la limite des freins du {date}. Confirmez que le véhicule respecte celle de {emission_standard}."
"{emission_standard} is open on {date} for this kind of approval: {approval}.":
  "{emission_standard} est ouverte le {date} pour ce type de demande : {approval}."
"{number} is not of the form e2*2025/1706*2025/1706MA*00003*00: state, base act, latest amending act with the character, serial number and extension.":
  "{number} n’a pas la forme e2*2025/1706*2025/1706MA*00003*00 : État, acte de base, dernier acte modificatif avec le caractère, numéro d’ordre et extension."
"The vehicle is past its main lifetime": "Le véhicule a dépassé sa durée de vie principale"
"Durability multiplier": "Multiplicateur de durabilité"
"The multiplier is for the exhaust limits of Annex I, so not for evaporation or the type 6 test.":
  "Le multiplicateur vise les limites d’échappement de l’annexe I, donc ni l’évaporation ni l’essai du type 6."
"The mass that gives a van its class": "La masse qui donne sa classe à une camionnette"
"The maximum mass is below the test mass of vehicle H.":
  "La masse maximale est inférieure à la masse d'essai du véhicule H."
