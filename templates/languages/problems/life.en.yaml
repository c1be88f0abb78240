count-too-small: "{typed} is not allowed; write at least one cycle or revolution, or a distance above zero"
count-in-few-metres: "{typed} may mean metres, months or millions; write a distance in km, a time in h, or the cycles in full"
