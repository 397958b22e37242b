# Type each translation between its quotes. There, a quote is \" and a line break is \n.
sourceLocale: "en"
locale: "de"
messages:
  - key: "hello"
    channel: "default"
    source: "Hello: {amount}"
    translation: "Servus: {amount}"
    state: translated
    stamp: "v1.621os2.ic69c5.de:9a43kh"

  - key: "bye"
    channel: "default"
    source: "Goodbye: {amount}"
    translation: "Tschüss: {amount}"
    state: outdated
    earlierSource: "Bye: {amount}"
    stamp: "v1.dn4y42.19daizi.de:viylmd"

  - key: "name"
    channel: "default"
    source: "'{'name'}'!"
    translation: "'{'name'}'!"
    state: translated
    stamp: "v1.1ijvk75.oqykif.de:oqykif"
