"""A class: assignments, attempts at them, handing in, the gradebook and the training record."""
