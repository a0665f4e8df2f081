"""Point clouds: LAS 1.0 to 1.4, and LAZ."""
