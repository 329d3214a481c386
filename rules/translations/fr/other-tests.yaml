"Preliminary Euro 6 OBD threshold": "Seuil OBD Euro 6 préliminaire"
"Final Euro 6 OBD threshold": "Seuil OBD Euro 6 définitif"
