save: Save {0}
