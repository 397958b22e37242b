open: Ouvrir une note
