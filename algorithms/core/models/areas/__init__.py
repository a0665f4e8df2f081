"""Areas of validity, and Italy's regions."""
