# What the library says about a material, and Shigley's wear method, in English.
input:
  wear_service_factor: Service factor on wear
note:
  material-proviso: "The library's limit is in doubt at this duty. {subject} Confirm the duty with the maker, or give the limit from the data sheet."
  wear-by-textbook: "Wear follows Shigley's method for a bush: the library's $K_w$ acts on the peak pressure, 4/π times the mean."
  wear-factor-range: "The library's wear factor is published only up to a p·v of {limit}, so the wear may be greater. Give the maker's wear factor for this duty."
reservation:
  material-proviso: "{subject} Confirm the duty with the maker."
reference:
  wear_by_textbook: Budynas and Nisbett, Shigley's Mechanical Engineering Design, McGraw-Hill, 11th ed., chapter 12, Table 12-9 (copy on GitHub)
