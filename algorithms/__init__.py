"""The Processing algorithms, one a file, over the core that they share."""
