# Type each translation between its quotes. There, a quote is \" and a line break is \n.
sourceLocale: "en"
locale: "de"
messages:
  - key: "edited"
    channel: "default"
    source: "{count, plural, one {Hello, <a href=\"/x\"># guest'<'/a>} other {Hello, <a href=\"/x\"># guests'<'/a>}}"
    translation: "{count, plural, one {Servus, <a href=\"/x\"># Gast'<'/a>} other {Servus, <a href=\"/x\"># Gäste'<'/a>}}"
    state: translated
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    stamp: "v1.uk4ojb.a0yuof.de:ggs68w"

  - key: "lines"
    channel: "default"
    source: "{count, plural, one {# line'<'br>left} other {# lines'<'br>left}}"
    translation: "{count, plural, one {# Zeile'<'br>übrig} other {# Zeilen'<'br>übrig}}"
    state: translated
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    stamp: "v1.7rhfjl.5e6z5p.de:gbxo0o"

  - key: "link"
    channel: "default"
    source: "Read <a href='/x'>it</a><br>now"
    translation: "Lies <a href='/x'>es</a><br>jetzt"
    state: translated
    stamp: "v1.1u3pvn6.1tlhr6i.de:1jguk0t"

  - key: "single"
    channel: "default"
    source: "{count, plural, one {<a href='/x''># seat'<'/a>} other {<a href='/x''># seats'<'/a>}}"
    translation: "{count, plural, one {<a href='/x''># Platz'<'/a>} other {<a href='/x''># Plätze'<'/a>}}"
    state: translated
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    stamp: "v1.xg0ts2.1pq9nzx.de:algw90"

  - key: "valued"
    channel: "default"
    source: "{count, plural, one {<a href='{'url'}'># page'<'/a>} other {<a href='{'url'}'># pages'<'/a>}}"
    translation: "{count, plural, one {<a href='{'url'}'># Seite'<'/a>} other {<a href='{'url'}'># Seiten'<'/a>}}"
    state: translated
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    stamp: "v1.1oxtjad.8zsw5n.de:hfy2ko"

  - key: "stale"
    channel: "default"
    source: "{count, plural, one {Goodbye,'<'br># guest} other {Goodbye,'<'br># guests}}"
    translation: "{count, plural, one {Tschüss,'<'br># Gast} other {Tschüss,'<'br># Gäste}}"
    state: ok
    earlierSource: "{count, plural, one {Bye,'<'br># guest} other {Bye,'<'br># guests}}"
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    stamp: "v1.1v3eoo7.1r2bzsn.de:1vmnsv0"

  - key: "draft"
    channel: "default"
    source: "{count, plural, one {Thanks,'<'br><a href=\"/x\"># guest'<'/a>} other {Thanks,'<'br><a href=\"/x\"># guests'<'/a>}}"
    translation: "{count, plural, one {Danke,'<'br><a href=\"/x\"># guest'<'/a>} other {Danke,'<'br><a href=\"/x\"># guests'<'/a>}}"
    state: draft
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    stamp: "v1.1780xgp.96909j.de:bc9por"

  - key: "fresh"
    channel: "default"
    source: "{count, plural, one {<a href=\"/x\"># host'<'/a> invites} other {<a href=\"/x\"># hosts'<'/a> invites}}"
    translation: "{count, plural, one {<a href=\"/x\"># host'<'/a> lädt ein} other {<a href=\"/x\"># hosts'<'/a> lädt ein}}"
    state: missing
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    stamp: "v1.1yl3gpa.1a3uy1f.de:ztntfp"
