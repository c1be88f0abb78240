base-not-used: "is not used: --base is for bearing lists; a YAML spec has extends"
two-revisions: "and {other} both rate {part}, differently; name one of them"
