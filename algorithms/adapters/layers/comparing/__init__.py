"""What was read back from an output, against what was meant."""
