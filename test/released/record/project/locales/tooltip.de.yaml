open: Notiz aufmachen
