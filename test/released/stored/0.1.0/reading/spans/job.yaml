# Type each translation between its quotes. There, a quote is \" and a line break is \n.
sourceLocale: "en"
locale: "de"
messages:
  - key: "hello"
    channel: "default"
    source: "{1}Hello{1}"
    translation: "{1}Servus{1}"
    state: translated
    stamp: "v1.621os2.gfws2j.de:867kav"

  - key: "bye"
    channel: "default"
    source: "{1}Goodbye{1}"
    translation: "{1}Tschüss{1}"
    state: outdated
    earlierSource: "{1}Bye{1}"
    stamp: "v1.dn4y42.18l9qdi.de:pez933"
