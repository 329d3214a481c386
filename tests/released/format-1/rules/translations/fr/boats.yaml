Highest mass: Masse la plus haute
Paint: Peinture du bateau
