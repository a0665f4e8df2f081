"""The free national grid, which each user installs and repairs on their own machine."""
