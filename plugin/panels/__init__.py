"""The dock panels. They hold no geodesy."""
