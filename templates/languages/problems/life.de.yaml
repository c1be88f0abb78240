count-too-small: "{typed} ist nicht zulässig; mindestens einen Zyklus oder eine Umdrehung angeben, oder einen Weg über null"
count-in-few-metres: "{typed} kann Meter, Monate oder Millionen bedeuten; einen Weg in km, eine Zeit in h oder die Zyklen ausgeschrieben angeben"
