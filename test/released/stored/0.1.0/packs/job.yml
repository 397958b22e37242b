# Type each translation between its quotes. There, a quote is \" and a line break is \n.
sourceLocale: "en"
locale: "de"
messages:
  - key: "delete"
    channel: "default"
    source: "Delete for good"
    translation: "Löschen"
    state: ok
    earlierSource: "Delete"
    places:
      - "src/app.js:4"
    stamp: "v1.157n879.uvd0vy.de:odpvb4"

  - key: "files"
    channel: "default"
    source: "{count, plural, one {# file} other {# files}}"
    translation: "{count, plural, one {# Datei} other {# Dateien}}"
    state: missing
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    places:
      - "src/app.js:5"
    stamp: "v1.1nwptul.zy4365.de:ztntfp"

  - key: "greeting"
    channel: "default"
    source: "Hello, {name}!"
    translation: "Hallo, {name}!"
    state: translated
    places:
      - "src/app.js:6"
    stamp: "v1.1x1cynd.yvn7bx.de:sgt7dl"

  - key: "help"
    channel: "default"
    source: "Help"
    translation: ""
    state: missing
    places:
      - "src/app.js:7"
    stamp: "v1.1k87knx.1f8350a.de:ztntfp"

  - key: "legacy"
    channel: "default"
    source: "Old text"
    translation: "Alter Text"
    state: translated
    stamp: "v1.1knr2c1.136o5qh.de:hdq92a"

  - key: "open"
    channel: "default"
    source: "Open"
    translation: "Öffnen"
    state: translated
    places:
      - "src/app.js:8"
    stamp: "v1.zsods2.n6hn1l.de:yhmjn9"

  - key: "terms"
    channel: "default"
    source: "Read the <link>terms</link>"
    translation: ""
    state: missing
    places:
      - "src/app.js:9"
    stamp: "v1.sieqxl.14nfpwg.de:ztntfp"

  - key: "open"
    channel: "tooltip"
    source: "Open a note"
    translation: "Notiz öffnen"
    state: translated
    notes:
      - "Shown on the folder icon."
    places:
      - "src/app.js:10"
    stamp: "v1.3dokd4.1wms9ie.de:1q1tnib"
