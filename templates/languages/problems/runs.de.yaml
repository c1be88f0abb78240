base-not-used: "wird nicht verwendet: --base gilt für Lagerlisten; eine YAML-Datei hat extends"
two-revisions: "und {other} bewerten beide {part}, aber verschieden; nennen Sie nur eine der Dateien"
