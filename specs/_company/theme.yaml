company: Example Engineering
logo: logo.png
footer: Example Engineering · Design office · Not to be passed on without consent
colours:
  accent: "#5b2a86"
