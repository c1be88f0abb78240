"""What a machine adds to a sliding surface: levers on a bush, and the eye of a rod end."""
