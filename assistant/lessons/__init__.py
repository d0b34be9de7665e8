"""The course: lessons that explain, show a model call, coach a guided one and end in a check."""
