used-only-with: "wird nur zusammen mit {other} verwendet; geben Sie auch das an, oder entfernen Sie diese Angabe"
bare-has-no-eye: wird nicht verwendet, weil ein Gelenklager allein kein Auge hat; schreiben Sie rod_end als spherical_form, oder entfernen Sie die Angabe
drive-without-guide: wird nur verwendet, wenn die Buchse längs der Welle gleitet; geben Sie stroke und frequency an, oder entfernen Sie die Angabe
pair-needs-spacing: fehlt; pair_load braucht den Mittenabstand der beiden Buchsen
pair-needs-offset: fehlt; geben Sie den Abstand von pair_load zur Mitte zwischen den beiden Buchsen an, auch wenn er 0 mm ist
offset-of-a-single-bush: ist aus einer Datei geerbt, die eine einzelne Buchse bewertet; geben Sie den Abstand von pair_load zur Mitte zwischen den beiden Buchsen an
load-beside-pair: steht neben pair_spacing und kann daher für eine Buchse oder für beide gelten; schreiben Sie pair_load für die Last auf beiden, oder bewerten Sie eine einzelne Buchse ohne pair_spacing
least-of-a-pair: wird für ein Buchsenpaar nicht verwendet, das mit seiner Höchstlast bewertet wird; entfernen Sie die Angabe
lever-needs-load: braucht die zugehörige Kraft; geben Sie load statt pressure an
lever-needs-length: braucht die Länge der Buchse; geben Sie length statt load_rating und specific_load an
pair-overlaps: muss als Mittenabstand mindestens so groß sein wie die Länge einer Buchse; prüfen Sie beide Werte und ihre Einheiten
must-exceed: "muss größer sein als {smaller}; prüfen Sie beide Werte und ihre Einheiten"
flange-too-small: muss größer sein als outer_diameter plus zweimal fillet_radius; prüfen Sie alle drei
flanged-bush-too-short: muss größer sein als flange_thickness plus fillet_radius; geben Sie die Länge mit Bund an
missing-beside: "fehlt; {given} wird nur verwendet, wenn {first} und {second} beide angegeben sind"
root-above-bore: ist größer als die Bohrung der Mutter; vergleichen Sie den Wert mit dem Gewinde
root-too-thin: fehlt; die Spindel ist zu dünn, um ihn zu schätzen
modulus-too-high: liegt über dem jedes Spindelwerkstoffs; prüfen Sie die Einheit
starts-contradict-thread: "widerspricht dem Gewinde, dessen Gangzahl {starts} ist; {remedy}"
angle-beside-thread: wird neben thread nicht verwendet, das den Winkel festlegt; entfernen Sie die Angabe
engagement-too-deep: muss kleiner sein als die Teilung (lead / starts) und als der halbe pitch_diameter
thread-angle-too-wide: darf höchstens 90° betragen; geben Sie den Winkel zwischen den beiden Flanken an
torque-needs-friction: braucht material.friction, um die Axialkraft zu ergeben; ergänzen Sie das, oder geben Sie stattdessen load an
nut-as-long-as-screw: ist so lang wie eine Spindel; schreiben Sie nut_length für die Mutter und unsupported_length für die Spindel
lever-of-a-bush: wird mit der Last geerbt, aber nur bei einer Buchse bewertet; geben Sie diesem Teil eine eigene Last, die es enthält
