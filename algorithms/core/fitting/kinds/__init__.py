"""What differs between fits: of two datums, on a base, of a geoid, of a local plane."""
