# Type each translation between its quotes. There, a quote is \" and a line break is \n.
sourceLocale: "en"
locale: "de"
messages:
  - key: "a1B2c3D"
    channel: "default"
    source: "Hello"
    translation: "Servus"
    state: translated
    stamp: "v1.pl5nze.1w2u0qz.de:184b7yf"

  - key: "e4F5g6H"
    channel: "default"
    source: "Goodbye"
    translation: "Tschüss"
    state: outdated
    earlierSource: "Bye"
    stamp: "v1.pt77c5.x5nje8.de:1n8bcnv"

  - key: "i7J8k9L"
    channel: "default"
    source: "OK"
    translation: "OK"
    state: translated
    stamp: "v1.1tuumwk.115f9rj.de:115f9rj"
