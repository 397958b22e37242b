# Shown on the folder icon.
open: Open a note
