"""From one CRS to another: choosing a transformation and running it on arrays."""
