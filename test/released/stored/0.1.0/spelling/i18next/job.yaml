# Type each translation between its quotes. There, a quote is \" and a line break is \n.
sourceLocale: "en"
locale: "de"
messages:
  - key: "edited"
    channel: "default"
    source: "Hello, {user_name}"
    translation: "Servus, {user_name}"
    state: translated
    stamp: "v1.uk4ojb.1k9fqfe.de:bqfg8u"

  - key: "guests"
    channel: "default"
    source: "With {names}"
    translation: "Mit {names}"
    state: translated
    stamp: "v1.1nv19vr.1j7cx0n.de:1vbkb7n"

  - key: "link"
    channel: "default"
    source: "Read <a href='/x''>it</a><br>now, {user_name}"
    translation: "Lies <a href='/x''>es</a><br>jetzt, {user_name}"
    state: translated
    stamp: "v1.1u3pvn6.la7cg0.de:izwi6b"

  - key: "seat"
    channel: "default"
    source: "{count, plural, one {<a href=\"{page_url}\">{count} seat</a>} other {<a href=\"{page_url}\">{count} seats</a>}}"
    translation: "{count, plural, one {<a href=\"{page_url}\">{count} Platz</a>} other {<a href=\"{page_url}\">{count} Plätze</a>}}"
    state: translated
    notes:
      - "de: {count} needs one (1), other (0, 2, 3)"
    stamp: "v1.1u3k5un.1db55tv.de:18j57jo"

  - key: "stale"
    channel: "default"
    source: "Goodbye, {user_name}"
    translation: "Tschüss, {user_name}"
    state: ok
    earlierSource: "Bye, {user_name}"
    stamp: "v1.1v3eoo7.1yloe3v.de:9th3ei"

  - key: "draft"
    channel: "default"
    source: "Thanks to {names} and {user_name}"
    translation: "Danke to {names} and {user_name}"
    state: draft
    stamp: "v1.1780xgp.jvo5r5.de:1bdd0tx"

  - key: "fresh"
    channel: "default"
    source: "{user_name} invites {names}"
    translation: "{user_name} lädt ein {names}"
    state: missing
    stamp: "v1.1yl3gpa.1voeb58.de:ztntfp"
