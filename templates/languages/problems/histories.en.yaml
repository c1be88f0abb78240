history-needs.file: is missing; name the file that holds the samples
history-needs.time: is missing; name the column of times, as its heading has it
history-needs.columns: names no column to rate; name that of the load or of the motion
history-components: name one column, or two or three components at right angles
history-column-twice: names one column twice; give each key a column of its own
history-not-for-part: is not used by a {type}, whose history takes {keys}
history-alternatives: is an alternative to {other}; keep one of them
history-unit-unused: is the unit of no column that is used; those are {names}
history-has-it: cannot stand beside a history whose columns give it; keep one of them, or give each a load case
history-column-lost: takes the place of a history, whose {key} would be lost; give {key} here too
history-not-embedded: "{name} is not among the files of the report; build the report again"
history-other-samples: describes other samples than the file holds; extract the report again, or remove origin
history-empty-span: has fewer than two samples between from and to; the file runs from {first} s to {last} s
history-too-long: has more than the limit of {lines} lines; split it, and rate each piece as a load case
history-binary: is neither text nor a workbook; export it as text from the program that wrote it
history-no-table: has no header with the columns {names} above rows of numbers; check the names, and that each time is a number, or like 2026-01-31 14:05:09.5
history-no-column: has no column {names}; this header has {has}
history-several-tables: has several tables with these columns, at lines {lines}; choose one with header_line
history-several-sheets: has these columns on several sheets, in rows {lines}; keep one of them in the file
history-other-line: has no header with these columns at line {line}; set header_line to one of {lines}
history-no-unit: "the column {name} has no unit that is known; add units: {{{key}: UNIT}} to the history, with a unit such as {examples}"
history-multiple: the column {name} is in multiples, as {unit} says; save it in a plain unit, such as kN
history-wrong-unit: the column {name} is in {unit}, but must be in a unit such as {examples}; check that it is the right column
history-two-units: the column {name} is in {one} here, but also in {other}; correct one of them
history-empty-cell: the column {name} has a gap; fill it, or remove the row
history-text: the column {name} holds {text}, which is no number; correct it, or remove the row
history-grouped: the column {name} holds {text}; save the numbers without thousands separators
history-overflow: the column {name} holds {text}, which marks an overload and is no measurement; correct it, or remove the row
history-two-marks: the column {name} holds {text}, but the decimal mark is another elsewhere; use one mark, and no thousands separators
history-decimal-open: "{text} in the column {name} may have decimals or thousands; if they are decimals, add decimal: point or decimal: comma to the history, and else save it without thousands separators"
history-name-twice: two columns are called {name}, and differ here; rename one
history-words: "{text} stands among the numbers; remove the line"
history-second-run: "may start a second run, which has no header; give it a file of its own, or write header_line: {line} to rate only the table above"
history-more-cells: has {cells} cells under {headings} headings; give each column a heading, and part decimal commas by semicolons
history-fewer-cells: has {cells} cells where {due} are due; complete the row, or remove it
history-backwards: the time runs backwards, from {earlier} to {later}; put the rows in order, or give each run a file of its own
history-too-short: has no two samples at different times; give at least two
history-gap: has a gap from {earlier} s to {later} s, among samples every {usual} s; rate what lies either side of it with from and to
history-too-cold: the column {name} is below absolute zero, as from a broken sensor; correct it, or remove the row
