"""The base algorithm, one run of it, and declaring and reading parameters."""
