"""How good a transformation is: residuals, tests, and the error to expect."""
